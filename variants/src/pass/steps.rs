//! The recursion of a pass: each child is given to its hooks and its handler, or carried over.

use alloc::vec::Vec;

use super::Pass;
use super::annotations::Policy;
use super::batch::Batch;
use super::driver::{Drivable, Driver, Handled, Spliced, Travel};
use super::handlers::Dispatch;
use super::tail::Splice;
use crate::language::Language;
use crate::pointer::list::map_vec;
use crate::row::case::Mapper;
use crate::row::identity::sort::Sort;
use crate::row::identity::sort_set::SortSet;
use crate::stack::{Sizing, apart, grow, has_room};
use crate::term::{Fix, Terms};

/// What a driver does with each term. These are methods of the pass, so that rustc puts them in its
/// codegen unit, which describes both languages already.
pub(super) trait Recurse<L: Language, M: Language, E>:
    Drivable<L, M, E> + Pass<L, M, E>
{
    #[inline(never)]
    fn step<S: Sort, T: Travel<Self, L, M, Handled<Self, L, M, E>>, A: Policy<Self, L, M, E>>(
        driver: &mut Driver<'_, Self, L, M, E, T, A>,
        term: Fix<L, S>,
        context: Self::Context,
    ) -> Fix<M, S> {
        if driver.failure.is_some() {
            return Fix::HOLE;
        }
        let frame = <(Terms<L>, Terms<M>)>::BYTES;
        if !has_room(frame) {
            // With `translate` here, an optimized build would compile the whole pass twice.
            grow(frame, || Self::step(driver, term, context))
        } else if const { <(Terms<L>, Terms<M>)>::IS_LARGE } {
            apart(|| Self::translate(driver, term, context))
        } else {
            Self::translate(driver, term, context)
        }
    }

    // What a pass needs once is inlined into this.
    #[inline]
    fn translate<
        S: Sort,
        T: Travel<Self, L, M, Handled<Self, L, M, E>>,
        A: Policy<Self, L, M, E>,
    >(
        driver: &mut Driver<'_, Self, L, M, E, T, A>,
        term: Fix<L, S>,
        context: Self::Context,
    ) -> Fix<M, S> {
        if const { Driver::<Self, L, M, E, T, A>::has_hooks::<S>() } {
            driver.with_hooks(term, context)
        } else if Self::Handlers::wants(&term) {
            driver.handle(term, context, None)
        } else {
            T::carry(term, driver)
        }
    }
}

impl<X: Drivable<L, M, E> + Pass<L, M, E>, L: Language, M: Language, E> Recurse<L, M, E> for X {}

/// Every case's `map` asks again whether the driver is a `Mapper`. rustc remembers the answer for one
/// bound without associated types, and not for those that this stands for.
pub trait MapsChildren<L: Language, M: Language, E, T, A>: Sized {
    fn one<S: Sort>(driver: &mut Driver<'_, Self, L, M, E, T, A>, child: Fix<L, S>) -> Fix<M, S>;
    fn list<S: Sort>(
        driver: &mut Driver<'_, Self, L, M, E, T, A>,
        children: Vec<Fix<L, S>>,
    ) -> Vec<Fix<M, S>>;
}

impl<X: MapsChildren<L, M, E, T, A>, L: Language, M: Language, E, T, A> Mapper<Terms<L>, Terms<M>>
    for Driver<'_, X, L, M, E, T, A>
{
    // Forcing this inline would copy its unwinding into every case's `map`, for each child.
    #[inline]
    fn map<S: Sort>(&mut self, child: Fix<L, S>) -> Fix<M, S> {
        X::one(self, child)
    }

    #[inline]
    fn map_list<S: Sort>(&mut self, children: Vec<Fix<L, S>>) -> Vec<Fix<M, S>> {
        X::list(self, children)
    }
}

impl<X, L: Language, M: Language, E, T, A> MapsChildren<L, M, E, T, A> for X
where
    X: Drivable<L, M, E> + Pass<L, M, E>,
    T: Travel<X, L, M, Handled<X, L, M, E>>,
    A: Policy<X, L, M, E>,
{
    #[inline(always)]
    fn one<S: Sort>(driver: &mut Driver<'_, X, L, M, E, T, A>, child: Fix<L, S>) -> Fix<M, S> {
        driver.one(child, X::Context::default())
    }

    #[inline]
    fn list<S: Sort>(
        driver: &mut Driver<'_, X, L, M, E, T, A>,
        children: Vec<Fix<L, S>>,
    ) -> Vec<Fix<M, S>> {
        if const { !Spliced::<X, L, M, E>::IDS.has::<S>() } {
            return map_vec(children, driver, |child, driver| {
                X::step(driver, child, X::Context::default())
            });
        }
        let (list, failure) = (Batch::with_capacity(children.len()), None);
        let mut splice = Splice {
            list,
            failure,
            mark: 0,
        };
        driver.splice_each(children, &mut splice);
        splice.list.into_terms()
    }
}
