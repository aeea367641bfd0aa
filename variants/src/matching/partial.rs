//! A match that ends in `_`: `partial(&subject, arms).__upper().__select(subject)`.

use core::marker::PhantomData;

use super::arms::ArmsRow;
use super::subject::Matchable;
use super::widen::{ByBound, Concrete, Itself};
use super::wording::MatchedTwice;
use crate::case::Case;
use crate::case::family::Family;
use crate::flat::table::Table;
use crate::language::has::Has;
use crate::language::locate::WholePath;
use crate::language::within::Within;
use crate::language::{Language, Whole};
use crate::row::coproduct::{Cases2, Coproduct, Empty};
use crate::row::each::Check;
use crate::row::path::{Path, Projected};
use crate::row::search::Searched;
use crate::row::{Row, View};
use crate::type_level::access::Access;
use crate::type_level::witness::{Many, Unique};

#[inline]
pub fn partial<T: Matchable, Arms: Table, R>(
    _: &T,
    _: Arms,
) -> IfLanguageKnown<T::Language, R, ArmsRow<Arms>> {
    IfLanguageKnown::NEW
}

// This probe picks the language in which to test for the arms' cases. It is the subject's own, `L`, if that
// is known or has a `Has` bound for each arm. Otherwise it is the `R` of a `Within<R>` bound.
probes!([L, R, Arms] IfLanguageKnown => IfHasEach => IfWithinBound => OtherwiseWithoutHas);

impl<L: Language, Arms> IfLanguageKnown<L, L, Arms>
where
    Whole<L>: Concrete,
{
    #[inline]
    pub fn __upper(&self) -> PartialMatch<Itself, L, Arms> {
        PartialMatch(PhantomData)
    }
}

impl<L: Language, Arms: Select<L>> IfHasEach<L, L, Arms> {
    #[inline]
    pub fn __upper(&self) -> PartialMatch<Itself, L, Arms> {
        PartialMatch(PhantomData)
    }
}

impl<L: Within<R>, R: Language, Arms> IfWithinBound<L, R, Arms> {
    #[inline]
    pub fn __upper(&self) -> PartialMatch<ByBound, R, Arms> {
        PartialMatch(PhantomData)
    }
}

// No bound fits. This impl accepts the call anyway, so that `__select` reports the bound that is missing.
impl<L, Arms> OtherwiseWithoutHas<L, L, Arms> {
    #[inline]
    pub fn __upper(&self) -> PartialMatch<Itself, L, Arms> {
        PartialMatch(PhantomData)
    }
}

pub struct PartialMatch<W, R, Arms>(PhantomData<fn(W, R, Arms)>);

/// Checks that no case is among the arms twice, which happens when they spell its path in two ways. The
/// first spelling would take every such term, and the arms of the second would never run.
pub struct SpeltOnce<Arms, L>(PhantomData<(Arms, L)>);

impl<C: Case, Arms: Row, L> Check<C> for SpeltOnce<Arms, L> where Searched<Arms, C>: IsUnique<C, L> {}

pub trait IsUnique<C, L> {}

impl<P, C, L> IsUnique<C, L> for Unique<P> {}
impl<C, L: MatchedTwice<C>> IsUnique<C, L> for Many {}

/// Tests whether a node of `L` holds one of the cases of the row `Self`, one case after another. The
/// optimizer merges the tests into one switch.
pub trait Select<L: Language, Sole = <Self as Row>::Sole>: Row {
    fn select<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> Projected<'a, A, F, Self, Whole<L>>
    where
        (L, Self): 'a;
}

impl<C: Case, L: Has<C>> Select<L, C> for C {
    #[inline]
    fn select<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> Projected<'a, A, F, C, Whole<L>>
    where
        (L, C): 'a,
    {
        WholePath::<L, C>::project::<A, F>(view)
    }
}

impl<First: Select<L>, Second: Select<L>, L: Language> Select<L, Empty>
    for Coproduct<First, Second>
{
    #[inline]
    fn select<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> Projected<'a, A, F, Self, Whole<L>>
    where
        (L, Self): 'a,
    {
        match First::select::<A, F>(view) {
            Ok(first) => Ok(Cases2::Left(first)),
            Err(view) => Second::select::<A, F>(view).map(Cases2::Right),
        }
    }
}
