//! A match that ends in `_`: `partial(&subject, arms).__upper().__select(subject)`.

use core::marker::PhantomData;

use super::arms::{ArmsRow, MatchedTwice, OfSort};
use super::subject::{ArmView, Matchable, Subject};
use super::upper::{ByBound, Concrete, Itself, Widen};
use crate::language::bounds::{Has, Within};
use crate::language::locate::{Check, Each, Searched, WholePath};
use crate::language::{Language, Whole};
use crate::row::access::Access;
use crate::row::case::Case;
use crate::row::identity::sort::Family;
use crate::row::table::Table;
use crate::row::witness::{Many, Path, Projected, Unique};
use crate::row::{Cases2, Coproduct, Empty, Row, View};

#[inline]
pub fn partial<T: Matchable, Arms: Table, R>(
    _: &T,
    _: Arms,
) -> IfConcrete<T::Language, R, ArmsRow<Arms>> {
    IfConcrete::NEW
}

probes!([L, R, Arms] IfConcrete => IfHasEach => IfWithin => OtherwiseUnbounded);

impl<L: Language, Arms> IfConcrete<L, L, Arms>
where
    Whole<L>: Concrete,
{
    #[inline]
    pub fn __upper(&self) -> Plan<Itself, L, Arms> {
        Plan(PhantomData)
    }
}

impl<L: Language, Arms: Select<L>> IfHasEach<L, L, Arms> {
    #[inline]
    pub fn __upper(&self) -> Plan<Itself, L, Arms> {
        Plan(PhantomData)
    }
}

impl<L: Within<R>, R: Language, Arms> IfWithin<L, R, Arms> {
    #[inline]
    pub fn __upper(&self) -> Plan<ByBound, R, Arms> {
        Plan(PhantomData)
    }
}

// `select` then reports the bound that is missing.
impl<L, Arms> OtherwiseUnbounded<L, L, Arms> {
    #[inline]
    pub fn __upper(&self) -> Plan<Itself, L, Arms> {
        Plan(PhantomData)
    }
}

pub struct Plan<W, R, Arms>(PhantomData<fn(W, R, Arms)>);

// rustc quotes this signature in errors, so its bounds are gathered in one trait.
impl<'a, W, R, Arms: Row + 'a> Plan<W, R, Arms> {
    #[inline]
    pub fn __select<T: Tested<'a, W, R, Arms>>(self, subject: T) -> Option<ArmView<'a, T, Arms>> {
        subject.test()
    }
}

pub trait Tested<'a, W, R, Arms: Row + 'a>: Subject<'a> {
    fn test(self) -> Option<ArmView<'a, Self, Arms>>;
}

impl<'a, T: Subject<'a>, W, R: Language + 'a, Arms> Tested<'a, W, R, Arms> for T
where
    W: Widen<T::Language, R>,
    Arms: Select<R> + Each<OfSort<T::Sort>> + Each<SpeltOnce<Arms, R>> + 'a,
{
    #[inline]
    fn test(self) -> Option<ArmView<'a, T, Arms>> {
        let view = W::widen::<T::Access, T::Children>(self.into_view());
        Arms::select::<T::Access, T::Children>(view).ok()
    }
}

/// Checks that no case is among the arms twice. The first would take it, and the second never run.
pub struct SpeltOnce<Arms, L>(PhantomData<(Arms, L)>);

impl<C: Case, Arms: Row, L> Check<C> for SpeltOnce<Arms, L> where Searched<Arms, C>: IsUnique<C, L> {}

pub trait IsUnique<C, L> {}

impl<P, C, L> IsUnique<C, L> for Unique<P> {}
impl<C, L: MatchedTwice<C>> IsUnique<C, L> for Many {}

/// Tests for each case of this tree in turn. The optimizer merges the tests into one switch.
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
