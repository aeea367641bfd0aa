//! Starting a run of a pass. The impl of `Pass` that `#[pass]` writes calls this.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::Pass;
use super::annotations::Policy;
use super::build_time::recursion::Recurse;
use super::driver::{Drivable, Driver, HandledBy};
use super::hooks::Hooks;
use super::splice::Splice;
use super::travel::Travel;
use crate::case::sort::Sort;
use crate::children::Shape;
use crate::language::Language;
use crate::term::{Fix, Terms};

/// A way to [`Travel`] and a [`Policy`] for annotations. They are passed as a value so that rustc can infer
/// their types, from the probes that choose them.
pub type Plan<T, A> = (PhantomData<T>, PhantomData<A>);

/// The pass `Self` can run with `T` as its way to `Travel`. `#[pass]` implements `Pass` by calling these methods.
pub trait Runs<L: Language, M: Language, E, T>: Drivable<L, M, E> {
    fn __each<A: Policy<Self, L, M, E>, Sh: Shape>(
        &mut self,
        _: Plan<T, A>,
        value: Sh::Of<Terms<L>>,
    ) -> Result<Sh::Of<Terms<M>>, E>
    where
        Self: Pass<L, M, E>;

    fn __one<A: Policy<Self, L, M, E>, S: Sort>(
        &mut self,
        _: Plan<T, A>,
        term: Fix<L, S>,
        context: Self::Context,
    ) -> Result<Fix<M, S>, E>
    where
        Self: Pass<L, M, E>;

    fn __into<A: Policy<Self, L, M, E>, S: Sort>(
        &mut self,
        _: Plan<T, A>,
        terms: Vec<Fix<L, S>>,
        splice: &mut Splice<M, S, E>,
    ) where
        Self: Pass<L, M, E>;
}

impl<X: Drivable<L, M, E>, L: Language, M: Language, E, T> Runs<L, M, E, T> for X
where
    // For build time only: this bound always holds, but makes rustc cache both languages' tables before it
    // proves `Travel`.
    Option<(L::Kind, M::Kind)>: Sized,
    T: Travel<X, L, M, HandledBy<X, L, M, E>>,
{
    #[inline(always)]
    fn __each<A: Policy<X, L, M, E>, Sh: Shape>(
        &mut self,
        _: Plan<T, A>,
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
        _: Plan<T, A>,
        term: Fix<L, S>,
        context: X::Context,
    ) -> Result<Fix<M, S>, E>
    where
        Self: Pass<L, M, E>,
    {
        let mut driver = Driver::<X, L, M, E, T, A>::new(self);
        if const { X::Hooks::HOISTS > 0 } {
            return driver.run_hoisting(term, |term, driver| X::single(driver, term, context));
        }
        let term = X::single(&mut driver, term, context);
        driver.finish(term)
    }

    // Unlike the two methods above, this needs no `run_hoisting`. It is the last call of a handler, and if
    // it fails, that handler's node fails too and drops what was hoisted.
    fn __into<A: Policy<X, L, M, E>, S: Sort>(
        &mut self,
        _: Plan<T, A>,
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
