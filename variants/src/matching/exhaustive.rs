//! A match without a catch-all arm: `exhaustive(&subject, ..).__upper().__route().__select(subject, 0)`.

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

// First: which language `R` has known cases and contains `L`?
probes!([L, R, Arms, Match] IfCasesKnown => IfWithinArms => IfWithinAny => OtherwiseNotWithin);

// A language that is not inferred yet lands here as well.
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

// `select` then reports the bound that is missing.
impl<L, R, Arms: AsRow<Row = R>, Match> OtherwiseNotWithin<L, R, Arms, Match> {
    #[inline]
    pub fn __upper(&self) -> IfSearched<ByBound, R, Match> {
        IfSearched::NEW
    }
}

// Second: how does a case of `R` find its arm?
probes!([W, R, Match] IfSearched => IfRanked => OtherwiseSearched);

type Searching<N, W, R, S, Arms> =
    ExhaustiveMatch<W, R, SearchedArms<S, Arms>, Flat<N, Unnamed<Arms>>, Arms>;

impl<N, W, R: PrefersSearch<N>, S, Arms> IfSearched<W, R, (S, N, Arms)> {
    #[inline]
    pub fn __route(&self) -> Searching<N, W, R, S, Arms> {
        ExhaustiveMatch(PhantomData)
    }
}

// Arms are ordered by name, and a language knows where each of its cases would be in that order.
impl<N: Width, W, R: Language, S: Sort, Arms, Own: Width, X: Layout> IfRanked<W, R, (S, N, Arms)>
where
    R::Parts: Parts<Row<S> = Flat<Own, X>>,
    Arms: SameTable<X::Ordered>,
    // Fails if an entry turned out empty, as when two parents list one case.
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

pub struct ExhaustiveMatch<W, R, How, To, Arms>(PhantomData<fn(W, R, How, To, Arms)>);
