//! Choosing how a pass travels, and checking that every case has a way to the target.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::Pass;
use super::annotations::{CanConvert, Explicit, Policy};
use super::carry::{Aligned, ByValue, Kept, Moved};
use super::driver::{Drivable, Drive, Driver, Handled, Spliced, Travel};
use super::hooks::Hooks;
use super::in_place::InPlace;
use super::tail::Splice;
use crate::children::shape::Shape;
use crate::language::{Language, Whole};
use crate::row::Coproduct;
use crate::row::identity::choice::{Bool, No, Yes, ruled_out};
use crate::row::identity::sort::{AnySort, Sort};
use crate::row::identity::sort_set::{NoSorts, Sorts};
use crate::row::tally::{Missing, Tally, none_missing};
use crate::term::{Fix, Terms};

/// The pass can travel by `T`. `#[pass]` implements `Pass` by calling this.
pub trait Runs<L: Language, M: Language, E, T>: Drivable<L, M, E> {
    fn __each<A: Policy<Self, L, M, E>, Sh: Shape>(
        &mut self,
        value: Sh::Of<Terms<L>>,
    ) -> Result<Sh::Of<Terms<M>>, E>
    where
        Self: Pass<L, M, E>;

    fn __one<A: Policy<Self, L, M, E>, S: Sort>(
        &mut self,
        term: Fix<L, S>,
        context: Self::Context,
    ) -> Result<Fix<M, S>, E>
    where
        Self: Pass<L, M, E>;

    fn __into<A: Policy<Self, L, M, E>, S: Sort>(
        &mut self,
        terms: Vec<Fix<L, S>>,
        splice: &mut Splice<M, S, E>,
    ) where
        Self: Pass<L, M, E>;
}

impl<X: Drivable<L, M, E>, L: Language, M: Language, E, T> Runs<L, M, E, T> for X
where
    // Always true. It speeds up the next bound: see `Nominal`.
    Option<(L::Kind, M::Kind)>: Sized,
    T: Travel<X, L, M, Handled<X, L, M, E>>,
{
    #[inline(always)]
    fn __each<A: Policy<X, L, M, E>, Sh: Shape>(
        &mut self,
        value: Sh::Of<Terms<L>>,
    ) -> Result<Sh::Of<Terms<M>>, E>
    where
        Self: Pass<L, M, E>,
    {
        let mut driver = Driver::<X, L, M, E, T, A>::new(self);
        if const { X::Hooks::HOISTS > 0 } {
            return driver.run_hoisting(value, T::each::<Sh, _>);
        }
        let value = T::each::<Sh, _>(value, &mut driver);
        driver.finish(value)
    }

    #[inline(always)]
    fn __one<A: Policy<X, L, M, E>, S: Sort>(
        &mut self,
        term: Fix<L, S>,
        context: X::Context,
    ) -> Result<Fix<M, S>, E>
    where
        Self: Pass<L, M, E>,
    {
        let mut driver = Driver::<X, L, M, E, T, A>::new(self);
        if const { X::Hooks::HOISTS > 0 } {
            return driver.run_hoisting(term, |term, driver| driver.one(term, context));
        }
        let term = driver.one(term, context);
        driver.finish(term)
    }

    // The node that ends in this run undoes what it has hoisted, if it fails.
    fn __into<A: Policy<X, L, M, E>, S: Sort>(
        &mut self,
        terms: Vec<Fix<L, S>>,
        splice: &mut Splice<M, S, E>,
    ) where
        Self: Pass<L, M, E>,
    {
        let mut driver = Driver::<X, L, M, E, T, A>::new(self);
        driver.place_hoisted_early(splice);
        driver.splice_each(terms, splice);
        splice.failure = driver.failure;
    }
}

/// A way to travel and a policy, as a value whose type rustc infers.
pub struct Plan<T, A>(PhantomData<(T, A)>);

#[allow(
    clippy::multiple_bound_locations,
    reason = "the line that rustc quotes has only the bound that fails"
)]
impl<T, A> Plan<T, A> {
    #[inline(always)]
    pub fn new(_: PhantomData<T>, _: PhantomData<A>) -> Self {
        Self(PhantomData)
    }

    // rustc quotes these signatures in errors, so they are kept to one line.
    #[inline(always)]
    #[rustfmt::skip]
    pub fn __each<X: Runs<L, M, E, T>, L: Language, M: Language, E, Sh: Shape>(self, pass: &mut X, value: Sh::Of<Terms<L>>) -> Result<Sh::Of<Terms<M>>, E>
    where X: Pass<L, M, E>, A: Policy<X, L, M, E> {
        pass.__each::<A, Sh>(value)
    }

    #[inline(always)]
    #[rustfmt::skip]
    pub fn __one<X: Runs<L, M, E, T>, L: Language, M: Language, E, S: Sort>(self, pass: &mut X, term: Fix<L, S>, context: X::Context) -> Result<Fix<M, S>, E>
    where X: Pass<L, M, E>, A: Policy<X, L, M, E> {
        pass.__one::<A, S>(term, context)
    }

    #[inline(always)]
    #[rustfmt::skip]
    pub fn __into<X: Runs<L, M, E, T>, L: Language, M: Language, E, S: Sort>(self, pass: &mut X, terms: Vec<Fix<L, S>>, splice: &mut Splice<M, S, E>)
    where X: Pass<L, M, E>, A: Policy<X, L, M, E> {
        pass.__into::<A, S>(terms, splice);
    }
}

/// The way of a generic pass between two languages.
pub type Anywhere = ByValue<Moved>;

/// The way of a pass from `L` to `L`: in place, unless lists change length or annotations change.
pub struct Staying<E>(PhantomData<E>);

pub trait StaysBy {
    type Travel;
}

impl StaysBy for (NoSorts, No) {
    type Travel = InPlace;
}

impl StaysBy for (NoSorts, Yes) {
    type Travel = ByValue<Kept>;
}

impl<S, Others, Annotates> StaysBy for (Sorts<S, Others>, Annotates) {
    type Travel = ByValue<Kept>;
}

type Annotates<X, L, M, E> =
    <<X as super::Declared<L, M, E>>::Hooks as Hooks<X, L, M, E>>::Annotates;

impl<X: Drivable<L, L, E>, L: Language, E, H, T> Travel<X, L, L, H> for Staying<E>
where
    (Spliced<X, L, L, E>, Annotates<X, L, L, E>): StaysBy<Travel = T>,
    T: Travel<X, L, L, H>,
{
    #[inline]
    fn carry<S: Sort, D: Drive<L, L>>(term: Fix<L, S>, driver: &mut D) -> Fix<L, S> {
        T::carry(term, driver)
    }

    #[inline]
    fn each<Sh: Shape, D: Drive<L, L>>(
        value: Sh::Of<Terms<L>>,
        driver: &mut D,
    ) -> Sh::Of<Terms<L>> {
        T::each::<Sh, D>(value, driver)
    }
}

/// Picks the way of a pass between two languages that are known where it is declared.
#[inline(always)]
pub fn travel<X, L, M, E>() -> IfAligned<X, L, M, E> {
    IfAligned::NEW
}

probes!([X, L, M, E] IfAligned => IfMovable => IfForgetful => OtherwiseMoved);

pub trait IsEmpty {}

impl IsEmpty for NoSorts {}

// Aligned tables also compile the arms of handled cases, which a pass that splices may not allow.
impl<X: Runs<L, M, E, ByValue<Aligned>>, L: Language, M: Language, E> IfAligned<X, L, M, E>
where
    Spliced<X, L, M, E>: IsEmpty,
{
    #[inline(always)]
    pub fn __travel(&self) -> PhantomData<ByValue<Aligned>> {
        PhantomData
    }
}

impl<X: Runs<L, M, E, Anywhere>, L: Language, M: Language, E> IfMovable<X, L, M, E> {
    #[inline(always)]
    pub fn __travel(&self) -> PhantomData<Anywhere> {
        PhantomData
    }
}

type Forgotten<L, M, Handled> = Missing<Whole<L>, AnySort, Coproduct<Handled, Whole<M>>>;

impl<X: Drivable<L, M, E>, L: Language, M: Language, E> IfForgetful<X, L, M, E>
where
    <Forgotten<L, M, Handled<X, L, M, E>> as Tally>::First: crate::Case,
{
    pub fn __travel(&self) -> PhantomData<Forgetful> {
        PhantomData
    }
}

impl<X, L, M, E> OtherwiseMoved<X, L, M, E> {
    pub fn __travel(&self) -> PhantomData<Anywhere> {
        PhantomData
    }
}

/// No way at all. It reports every forgotten case in one error.
pub struct Forgetful;

impl<X, L: Language, M: Language, H: crate::row::Row> Travel<X, L, M, H> for Forgetful
where
    Forgotten<L, M, H>: NoneForgotten<M, X>,
{
    fn carry<S: Sort, D: Drive<L, M>>(_: Fix<L, S>, _: &mut D) -> Fix<M, S> {
        ruled_out()
    }

    fn each<Sh: Shape, D: Drive<L, M>>(_: Sh::Of<Terms<L>>, _: &mut D) -> Sh::Of<Terms<M>> {
        ruled_out()
    }
}

none_missing! { NoneForgotten:
    (
        message = "the pass `{X}` does not handle `{A}`, and its target `{Self}` does not have it",
        label = "forgets `{A}`",
        note = "give the pass a handler for `{A}`, or add `{A}` to the target language"
    )
    (
        message = "the pass `{X}` does not handle `{A}` and `{B}`, and its target `{Self}` does not have them",
        label = "forgets 2 cases",
        note = "give the pass a handler for each, or add it to the target language"
    )
    (
        message = "the pass `{X}` does not handle `{A}`, `{B}` and `{C}`, and its target `{Self}` does not have them",
        label = "forgets 3 cases",
        note = "give the pass a handler for each, or add it to the target language"
    )
    (
        message = "the pass `{X}` does not handle `{A}`, `{B}`, `{C}` and {N} more cases, and its target `{Self}` does not have them",
        label = "forgets cases",
        note = "give the pass a handler for each, or add it to the target language"
    )
    (
        message = "the pass `{X}` does not handle `{A}`, `{B}`, `{C}` and {T}{N} more cases, and its target `{Self}` does not have them",
        label = "forgets cases",
        note = "give the pass a handler for each, or add it to the target language"
    )
}

type FirstCarried<X, L, M, E> = <Missing<Whole<L>, AnySort, Handled<X, L, M, E>> as Tally>::First;

/// If the type of the annotations changes, the pass converts them or carries nothing.
pub trait Converts<L: Language, M: Language, E> {}

impl<X: Drivable<L, M, E>, L: Language, M: Language, E> Converts<L, M, E> for X where
    <Annotates<X, L, M, E> as Bool>::If<(), FirstCarried<X, L, M, E>>: CanConvert<X, L, M>
{
}

/// As [`Converts`], which only a pass with the policy `Self` has to prove.
pub trait Allows<X, L, M, E> {}

impl<X: Converts<L, M, E>, L: Language, M: Language, E> Allows<X, L, M, E> for Explicit {}
impl<X, L, M, E> Allows<X, L, M, E> for super::annotations::Ordinary {}
impl<X, L, M, E> Allows<X, L, M, E> for super::annotations::Same {}
impl<X, L, M, E> Allows<X, L, M, E> for super::annotations::Dropped {}

#[inline(always)]
pub fn allowed<X, L, M, E, A: Allows<X, L, M, E>>(policy: PhantomData<A>) -> PhantomData<A> {
    policy
}
