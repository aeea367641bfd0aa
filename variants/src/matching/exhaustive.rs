//! A match without a catch-all arm: `exhaustive(&subject, ..).__upper().__route().__select(subject, 0)`.

use core::marker::PhantomData;

use super::arms::{ArmsRow, MatchedTwice, OfSort};
use super::subject::{ArmView, Matchable, Subject};
use super::upper::{ByBound, Concrete, Itself, Widen};
use crate::defaulting::Fallback;
use crate::language::bounds::Within;
use crate::language::locate::{Each, Searched, Verdict};
use crate::language::structural::Structural;
use crate::language::{Language, PathTo, RowOf, Whole};
use crate::row::access::Access;
use crate::row::case::Case;
use crate::row::convert::{Absent, ByRank, Convert, Destination, Route, Routing, SendTo, Viewing};
use crate::row::flat::{Flat, Layout, Unnamed, Width};
use crate::row::identity::choice::{Bool, ruled_out};
use crate::row::identity::sort::{Family, Sort, SortFilter};
use crate::row::order::{ByName, SameTable};
use crate::row::parts::Parts;
use crate::row::sums::{W16, W64, W256};
use crate::row::table::Table;
use crate::row::tally::{Missing, none_missing};
use crate::row::witness::{IfFound, Many, Path, Unique};
use crate::row::{Find, Row, View};

#[inline]
pub fn exhaustive<T: Matchable, N, Arms: Table, R>(
    _: &T,
    _: N,
    _: Arms,
) -> IfConcrete<T::Language, R, Arms, (T::Sort, N, Arms)> {
    IfConcrete::NEW
}

// First: which language `R` has known cases and contains `L`?
probes!([L, R, Arms, Match] IfConcrete => IfWithinArms => IfWithinAny => OtherwiseUnbounded);

/// Puts off working out the row of the arms, which a match on a known language does not need.
pub trait AsRow {
    type Row;
}

impl<Arms: Table> AsRow for Arms {
    type Row = ArmsRow<Arms>;
}

type Second<W, R, Match> = IfSearched<W, R, Match>;

// A language that is not inferred yet lands here as well.
impl<L: Language, Arms, Match> IfConcrete<L, L, Arms, Match>
where
    Whole<L>: Concrete,
{
    #[inline]
    pub fn __upper(&self) -> Second<Itself, L, Match> {
        Second::NEW
    }
}

impl<L: Within<R>, R: Language, Arms: AsRow<Row = R>, Match> IfWithinArms<L, R, Arms, Match> {
    #[inline]
    pub fn __upper(&self) -> Second<ByBound, R, Match> {
        Second::NEW
    }
}

// `R` is inferred from the one `Within` bound in scope.
impl<L: Within<R>, R: Language, Arms, Match> IfWithinAny<L, R, Arms, Match> {
    #[inline]
    pub fn __upper(&self) -> Second<ByBound, R, Match> {
        Second::NEW
    }
}

// `select` then reports the bound that is missing.
impl<L, R, Arms: AsRow<Row = R>, Match> OtherwiseUnbounded<L, R, Arms, Match> {
    #[inline]
    pub fn __upper(&self) -> Second<ByBound, R, Match> {
        Second::NEW
    }
}

// Second: how does a case of `R` find its arm?
probes!([W, R, Match] IfSearched => IfAligned => OtherwiseSearched);

/// Searching is cheap for a short match, and it is the only way for a row. It is also right for a
/// language that is not inferred yet, because the scrutinee's type then depends on the arms alone.
pub trait PrefersSearch<N> {}

impl<R> PrefersSearch<W16> for R {}
impl<R: Language<Kind = Structural>> PrefersSearch<W64> for R {}
impl<R: Language<Kind = Structural>> PrefersSearch<W256> for R {}

type Searching<N, W, R, S, Arms> = Plan<W, R, Search<S, Arms>, Flat<N, Unnamed<Arms>>, Arms>;

impl<N, W, R: PrefersSearch<N>, S, Arms> IfSearched<W, R, (S, N, Arms)> {
    #[inline]
    pub fn __route(&self) -> Searching<N, W, R, S, Arms> {
        Plan(PhantomData)
    }
}

// Arms are ordered by name, and a language knows where each of its cases would be in that order.
impl<N: Width, W, R: Language, S: Sort, Arms, Own: Width, X: Layout> IfAligned<W, R, (S, N, Arms)>
where
    R::Parts: Parts<Row<S> = Flat<Own, X>>,
    Arms: SameTable<X::Ordered>,
    // Fails if an entry turned out empty, as when two parents list one case.
    ByRank: Convert<Flat<Own, X>, Flat<N, ByName<X>>>,
{
    #[inline]
    pub fn __route(&self) -> Plan<W, R, Aligned<S>, Flat<N, ByName<X>>, ()> {
        Plan(PhantomData)
    }
}

impl<N, W, R, S, Arms> OtherwiseSearched<W, R, (S, N, Arms)> {
    #[inline]
    pub fn __route(&self) -> Searching<N, W, R, S, Arms> {
        Plan(PhantomData)
    }
}

pub struct Plan<W, R, How, To, Arms>(PhantomData<fn(W, R, How, To, Arms)>);

// rustc quotes this signature in errors, so its bounds are gathered in one trait.
impl<'a, W, R, How, To: Row + 'a, Arms> Plan<W, R, How, To, Arms> {
    /// The literal defaults a language that nothing else fixes to the row of the arms.
    #[inline]
    pub fn __select<T: Covered<'a, Self, To, I>, I>(self, subject: T, _: I) -> ArmView<'a, T, To> {
        subject.cover()
    }
}

pub trait Covered<'a, P, To: Row + 'a, I>: Subject<'a> {
    fn cover(self) -> ArmView<'a, Self, To>;
}

impl<'a, T: Subject<'a>, W, R: Language + 'a, How, To: Row + 'a, Arms: Table, I>
    Covered<'a, Plan<W, R, How, To, Arms>, To, I> for T
where
    W: Widen<T::Language, R>,
    How: Cover<R, To>,
    I: Fallback<T::Language, ArmsRow<Arms>>,
{
    #[inline]
    fn cover(self) -> ArmView<'a, T, To> {
        How::cover::<T::Access, T::Children>(W::widen::<T::Access, T::Children>(self.into_view()))
    }
}

pub trait Cover<R: Language, To: Row> {
    fn cover<'a, A: Access, F: Family + 'a>(view: View<'a, A, F, Whole<R>>) -> View<'a, A, F, To>
    where
        (R, To): 'a;
}

pub struct Aligned<S>(PhantomData<S>);

impl<R: Language, To: Row, S: Sort> Cover<R, To> for Aligned<S>
where
    ByRank: Convert<RowOf<R, S>, To>,
{
    #[inline]
    fn cover<'a, A: Access, F: Family + 'a>(view: View<'a, A, F, Whole<R>>) -> View<'a, A, F, To>
    where
        (R, To): 'a,
    {
        match PathTo::<R, S>::project::<A, F>(view) {
            Ok(view) => {
                <ByRank as Convert<RowOf<R, S>, To>>::convert::<A, F>(view, &mut PhantomData)
            }
            Err(_) => ruled_out(),
        }
    }
}

pub struct Search<S, Arms>(PhantomData<(S, Arms)>);

type SearchRoute<R, S, To> = Route<Whole<R>, ToArms<R, S, To>>;

impl<R: Language, To: Row, S: SortFilter, Arms: Table> Cover<R, To> for Search<S, Arms>
where
    ArmsRow<Arms>: Each<OfSort<S>>,
    Missing<Whole<R>, S, To>: Covers<R, ()>,
    SearchRoute<R, S, To>: Convert<Whole<R>, To>,
{
    #[inline]
    fn cover<'a, A: Access, F: Family + 'a>(view: View<'a, A, F, Whole<R>>) -> View<'a, A, F, To>
    where
        (R, To): 'a,
    {
        SearchRoute::<R, S, To>::convert::<A, F>(view, &mut Viewing::default())
    }
}

pub struct ToArms<R, S, To>(PhantomData<(R, S, To)>);

impl<R, S: SortFilter, To: Row> Routing for ToArms<R, S, To> {
    // route c = if c has the sort and is in the arms then its arm else Absent, which `Covers` reports
    type Route<C: Case> = <S::Admits<C::Sort> as Bool>::If<
        IfFound<Find<To, C>, SendTo<Arm<Searched<To, C>, R>>, Absent>,
        Absent,
    >;
    type OfSort<Own: Sort, Route> = <S::Admits<Own> as Bool>::If<Route, Absent>;
}

/// The outcome of looking for a case of `R` among the arms.
pub struct Arm<Outcome, R>(PhantomData<(Outcome, R)>);

impl<C: Case, To: Row, P, R> Destination<C, To> for Arm<Unique<P>, R>
where
    Unique<P>: Verdict<To, C, R>,
{
    type Path = <Unique<P> as Verdict<To, C, R>>::Path;
}

impl<C: Case, To: Row, R: MatchedTwice<C>> Destination<C, To> for Arm<Many, R> {
    type Path = R::Path<To>;
}

none_missing! { Covers:
    (
        message = "this match has no arm for the case `{A}` of `{Self}`",
        label = "`{A}` is not covered",
        note = "add an arm for `{A}`, or end the match with `_ => ..`"
    )
    (
        message = "this match has no arm for the cases `{A}` and `{B}` of `{Self}`",
        label = "2 cases are not covered",
        note = "add an arm for each, or end the match with `_ => ..`"
    )
    (
        message = "this match has no arm for the cases `{A}`, `{B}` and `{C}` of `{Self}`",
        label = "3 cases are not covered",
        note = "add an arm for each, or end the match with `_ => ..`"
    )
    (
        message = "this match has no arm for the cases `{A}`, `{B}`, `{C}` and {N} more of `{Self}`",
        label = "not every case is covered",
        note = "add an arm for each, or end the match with `_ => ..`"
    )
    (
        message = "this match has no arm for the cases `{A}`, `{B}`, `{C}` and {T}{N} more of `{Self}`",
        label = "not every case is covered",
        note = "add an arm for each, or end the match with `_ => ..`"
    )
}
