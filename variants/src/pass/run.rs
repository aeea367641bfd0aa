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

/// A way to travel and a policy for annotations, as a value whose type rustc infers.
pub type Plan<T, A> = (PhantomData<T>, PhantomData<A>);

/// The pass can travel by `T`. `#[pass]` implements `Pass` by calling this.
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
    // Always true. It speeds up the next bound: see `Nominal`.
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

    // The node that ends in this run undoes what it has hoisted, if it fails.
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
