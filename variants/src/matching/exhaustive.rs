//! A match without a catch-all arm.
//!
//! The macro writes `exhaustive(&subject, ..).__upper().__route().__select(subject, 0)`. The two calls in
//! the middle are probes: `__upper` picks the language whose cases the arms must cover, and `__route` picks
//! how each case finds its arm. `__select`, in `wording/calls.rs`, then converts the subject.

use core::marker::PhantomData;

use super::arms::AsRow;
use super::build_time::by_rank::{PrefersSearch, RankedArms};
use super::cover::SearchedArms;
use super::subject::Matchable;
use super::widen::{ByBound, Concrete, Itself};
use crate::case::sort::Sort;
use crate::flat::Flat;
use crate::flat::build_time::by_rank::{ByName, ByRank, SameTable};
use crate::flat::layout::{Layout, Unnamed};
use crate::flat::table::Table;
use crate::flat::width::Width;
use crate::language::within::Within;
use crate::language::{Language, Whole};
use crate::row::convert::Convert;
use crate::row::parts::Parts;

#[inline]
pub fn exhaustive<T: Matchable, N, Arms: Table, R>(
    _: &T,
    _: N,
    _: Arms,
) -> IfCasesKnown<T::Language, R, Arms, (T::Sort, N, Arms)> {
    IfCasesKnown::NEW
}

// The first probe finds a language `R` whose cases are known, and which contains the subject's language `L`.
probes!([L, R, Arms, Match] IfCasesKnown => IfWithinArms => IfWithinAny => OtherwiseNotWithin);

// `L` is known, so it serves as `R`. rustc also picks this impl for a language that it has not inferred yet.
impl<L: Language, Arms, Match> IfCasesKnown<L, L, Arms, Match>
where
    Whole<L>: Concrete,
{
    #[inline]
    pub fn __upper(&self) -> IfSearched<Itself, L, Match> {
        IfSearched::NEW
    }
}

impl<L: Within<R>, R: Language, Arms: AsRow<Row = R>, Match> IfWithinArms<L, R, Arms, Match> {
    #[inline]
    pub fn __upper(&self) -> IfSearched<ByBound, R, Match> {
        IfSearched::NEW
    }
}

// `R` is inferred from the one `Within` bound in scope.
impl<L: Within<R>, R: Language, Arms, Match> IfWithinAny<L, R, Arms, Match> {
    #[inline]
    pub fn __upper(&self) -> IfSearched<ByBound, R, Match> {
        IfSearched::NEW
    }
}

// No bound fits. This impl accepts the call anyway, so that `__select` reports the bound that is missing.
impl<L, R, Arms: AsRow<Row = R>, Match> OtherwiseNotWithin<L, R, Arms, Match> {
    #[inline]
    pub fn __upper(&self) -> IfSearched<ByBound, R, Match> {
        IfSearched::NEW
    }
}

// The second probe picks how a case of `R` finds its arm: by a search, or by its rank (see
// `build_time/by_rank.rs`).
probes!([W, R, Match] IfSearched => IfRanked => OtherwiseSearched);

type Searching<N, W, R, S, Arms> =
    ExhaustiveMatch<W, R, SearchedArms<S, Arms>, Flat<N, Unnamed<Arms>>, Arms>;

impl<N, W, R: PrefersSearch<N>, S, Arms> IfSearched<W, R, (S, N, Arms)> {
    #[inline]
    pub fn __route(&self) -> Searching<N, W, R, S, Arms> {
        ExhaustiveMatch(PhantomData)
    }
}

// The macro orders the arms by name, and a named language knows the rank of each of its cases in that order.
impl<N: Width, W, R: Language, S: Sort, Arms, Own: Width, X: Layout> IfRanked<W, R, (S, N, Arms)>
where
    R::Parts: Parts<Row<S> = Flat<Own, X>>,
    Arms: SameTable<X::Ordered>,
    // This bound fails if an entry of the table turned out empty, as when two parents list one case. The
    // arms are then searched.
    ByRank: Convert<Flat<Own, X>, Flat<N, ByName<X>>>,
{
    #[inline]
    pub fn __route(&self) -> ExhaustiveMatch<W, R, RankedArms<S>, Flat<N, ByName<X>>, ()> {
        ExhaustiveMatch(PhantomData)
    }
}

impl<N, W, R, S, Arms> OtherwiseSearched<W, R, (S, N, Arms)> {
    #[inline]
    pub fn __route(&self) -> Searching<N, W, R, S, Arms> {
        ExhaustiveMatch(PhantomData)
    }
}

/// What the probes have chosen: `W` widens the subject to the language `R`, and `How` sends each case of
/// `R` to its variant of the row `To`.
pub struct ExhaustiveMatch<W, R, How, To, Arms>(PhantomData<fn(W, R, How, To, Arms)>);
