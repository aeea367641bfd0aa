//! A match without a catch-all arm: `exhaustive(&subject, ..).upper().route().select(subject, 0)`.

use core::marker::PhantomData;

use super::arms::{ArmsRow, OfSort, Width};
use super::subject::{ArmView, Matchable, Subject};
use super::upper::{ByBound, Concrete, Itself, Widen};
use crate::case::Case;
use crate::defaulting::Fallback;
use crate::identity::choice::{Bool, ruled_out};
use crate::identity::sort::{Family, Sort, SortFilter};
use crate::language::bounds::Within;
use crate::language::locate::{Each, Searched, Verdict};
use crate::language::parts::Parts;
use crate::language::structural::Structural;
use crate::language::{Language, Whole};
use crate::row::access::Access;
use crate::row::convert::{Convert, Destination, SendTo, Viewing};
use crate::row::dispatch::{Absent, Route, Routing};
use crate::row::flat::{Flat, Layout, Unnamed};
use crate::row::table::{CasesOf, Table};
use crate::row::witness::{Many, Nope, Path, Unique};
use crate::row::{Empty, Row, View};

#[inline]
pub fn exhaustive<T: Matchable, const N: usize, Arms: Table, R>(
    _: &T,
    _: Width<N>,
    _: Arms,
) -> IfConcrete<T::Language, R, ArmsRow<Arms>, (T::Sort, Width<N>, Arms)> {
    IfConcrete::NEW
}

// First: which language `R` has known cases and contains `L`?
probes!([L, R, Arms, Match] IfConcrete => IfWithinArms => IfWithinAny => OtherwiseUnbounded);

type Second<W, R, Match> = IfSearched<W, R, Match>;

// A language that is not inferred yet lands here as well.
impl<L: Language, Arms, Match> IfConcrete<L, L, Arms, Match>
where
    Whole<L>: Concrete,
{
    #[inline]
    pub fn upper(&self) -> Second<Itself, L, Match> {
        Second::NEW
    }
}

impl<L: Within<Arms>, Arms: Language, Match> IfWithinArms<L, Arms, Arms, Match> {
    #[inline]
    pub fn upper(&self) -> Second<ByBound, Arms, Match> {
        Second::NEW
    }
}

// `R` is inferred from the one `Within` bound in scope.
impl<L: Within<R>, R: Language, Arms, Match> IfWithinAny<L, R, Arms, Match> {
    #[inline]
    pub fn upper(&self) -> Second<ByBound, R, Match> {
        Second::NEW
    }
}

// `select` then reports the bound that is missing.
impl<L, Arms, Match> OtherwiseUnbounded<L, Arms, Arms, Match> {
    #[inline]
    pub fn upper(&self) -> Second<ByBound, Arms, Match> {
        Second::NEW
    }
}

// Second: how does a case of `R` find its arm?
probes!([W, R, Match] IfSearched => IfAligned => OtherwiseSearched);

/// Searching is cheap for a short match, and it is the only way for a row. It is also right for a
/// language that is not inferred yet, because the scrutinee's type then depends on the arms alone.
pub trait PrefersSearch<N> {}

impl<R> PrefersSearch<Width<16>> for R {}
impl<R: Language<Kind = Structural>> PrefersSearch<Width<64>> for R {}
impl<R: Language<Kind = Structural>> PrefersSearch<Width<256>> for R {}

type Searching<const N: usize, W, R, S, Arms> =
    Plan<W, R, Search<S, Arms>, Flat<N, Unnamed<Arms>>, Arms>;

impl<const N: usize, W, R: PrefersSearch<Width<N>>, S, Arms> IfSearched<W, R, (S, Width<N>, Arms)> {
    #[inline]
    pub fn route(&self) -> Searching<N, W, R, S, Arms> {
        Plan(PhantomData)
    }
}

type PathTo<R, S> = <<R as Language>::Parts as Parts>::PathTo<S>;

pub trait Same<T> {}

impl<T> Same<T> for T {}

// Both macros order cases by name, so a full match has the very table of the language.
impl<const N: usize, W, R: Language, S: Sort, Arms: Table, X> IfAligned<W, R, (S, Width<N>, Arms)>
where
    PathTo<R, S>: Path<Whole<R>, Target = Flat<N, X>>,
    X: Layout<Sort = S>,
    CasesOf<X::Table>: Same<CasesOf<Arms>>,
{
    #[inline]
    pub fn route(&self) -> Plan<W, R, Aligned<PathTo<R, S>>, Flat<N, X>, Arms> {
        Plan(PhantomData)
    }
}

impl<const N: usize, W, R, S, Arms> OtherwiseSearched<W, R, (S, Width<N>, Arms)> {
    #[inline]
    pub fn route(&self) -> Searching<N, W, R, S, Arms> {
        Plan(PhantomData)
    }
}

pub struct Plan<W, R, How, To, Arms>(PhantomData<fn(W, R, How, To, Arms)>);

// rustc quotes this signature in errors, so its bounds are gathered in one trait.
impl<'a, W, R, How, To: Row + 'a, Arms> Plan<W, R, How, To, Arms> {
    /// The literal defaults a language that nothing else fixes to the row of the arms.
    #[inline]
    pub fn select<T: Covered<'a, Self, To, I>, I>(self, subject: T, _: I) -> ArmView<'a, T, To> {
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

pub struct Aligned<P>(PhantomData<P>);

impl<R: Language, To: Row, P: Path<Whole<R>, Target = To>> Cover<R, To> for Aligned<P> {
    #[inline]
    fn cover<'a, A: Access, F: Family + 'a>(view: View<'a, A, F, Whole<R>>) -> View<'a, A, F, To>
    where
        (R, To): 'a,
    {
        match P::project::<A, F>(view) {
            Ok(view) => view,
            Err(_) => ruled_out(),
        }
    }
}

pub struct Search<S, Arms>(PhantomData<(S, Arms)>);

type SearchRoute<R, S, To> = Route<Whole<R>, ToArms<R, S, To>, Empty>;

impl<R: Language, To: Row, S: SortFilter, Arms: Table> Cover<R, To> for Search<S, Arms>
where
    ArmsRow<Arms>: Each<OfSort<S>>,
    SearchRoute<R, S, To>: Convert<Whole<R>, To>,
{
    #[inline]
    fn cover<'a, A: Access, F: Family + 'a>(view: View<'a, A, F, Whole<R>>) -> View<'a, A, F, To>
    where
        (R, To): 'a,
    {
        SearchRoute::<R, S, To>::convert::<A, F>(view, Viewing::default())
    }
}

pub struct ToArms<R, S, To>(PhantomData<(R, S, To)>);

impl<R, S: SortFilter, To: Row> Routing for ToArms<R, S, To> {
    // route c = if c has another sort then Absent else if c in arms then its arm else an error
    type Route<C: Case> = <S::Admits<C::Sort> as Bool>::If<SendTo<Arm<Searched<To, C>, R>>, Absent>;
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

impl<C: Case, To: Row, R: MatchedWithout<C>> Destination<C, To> for Arm<Nope, R> {
    type Path = R::Path<To>;
}

/// Never implemented: the bound is there to be reported.
#[diagnostic::on_unimplemented(
    message = "this match has no arm for the case `{C}` of `{Self}`",
    label = "`{C}` is not covered",
    note = "add an arm for `{C}`, or end the match with `_ => ..`"
)]
pub trait MatchedWithout<C> {
    type Path<To: Row>: Path<To, Target = C>;
}

/// Never implemented: the bound is there to be reported.
#[diagnostic::on_unimplemented(
    message = "the arms of this match spell the case `{C}` in more than one way",
    label = "matches a `{Self}`",
    note = "use one path for `{C}` in every arm, and write an enum's constructors as `Enum::Constructor`"
)]
pub trait MatchedTwice<C> {
    type Path<To: Row>: Path<To, Target = C>;
}
