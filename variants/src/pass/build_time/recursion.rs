//! The recursion of a pass: each child is given to its hooks and its handler, or carried over.
//!
//! These would be methods of [`Driver`], and are in traits for build time only. Each trait says why.

use alloc::vec::Vec;

use crate::case::functor::Mapper;
use crate::case::sort::Sort;
use crate::case::sort_set::SortSet;
use crate::language::Language;
use crate::pass::Pass;
use crate::pass::annotations::Policy;
use crate::pass::batch::Batch;
use crate::pass::driver::{Drivable, Driver, HandledBy, Spliced};
use crate::pass::handlers::Dispatch;
use crate::pass::hooks::Hooks;
use crate::pass::splice::Splice;
use crate::pass::travel::Travel;
use crate::pointer::list::map_vec;
use crate::stack::recurse_with_frame;
use crate::term::{Fix, Terms};

/// What a driver does with each term. These are methods of the pass and not of `Driver`, so that rustc puts
/// them in the pass's codegen unit, which already describes both languages.
pub(crate) trait Recurse<L: Language, M: Language, E>:
    Drivable<L, M, E> + Pass<L, M, E>
{
    /// Translates a term in a place that holds exactly one term. It fails the build if the pass splices
    /// that sort and has no `#[merge]` for it.
    #[inline(always)]
    fn single<
        S: Sort,
        T: Travel<Self, L, M, HandledBy<Self, L, M, E>>,
        A: Policy<Self, L, M, E>,
    >(
        driver: &mut Driver<'_, Self, L, M, E, T, A>,
        term: Fix<L, S>,
        context: Self::Context,
    ) -> Fix<M, S> {
        const {
            assert!(
                !Spliced::<Self, L, M, E>::IDS.has::<S>()
                    || <Self::Hooks as Hooks<Self, L, M, E>>::Merged::IDS.has::<S>(),
                "this pass may turn a term into none or several, and meets a place that takes exactly one; \
                 give it a method `#[merge] fn name(&mut self, terms: Vec<Fix<Target, Sort>>) -> Fix<Target, Sort>`"
            );
        }
        Self::step(driver, term, context)
    }

    /// Translates one term. Every recursive call of a pass comes through here.
    #[inline(never)]
    fn step<S: Sort, T: Travel<Self, L, M, HandledBy<Self, L, M, E>>, A: Policy<Self, L, M, E>>(
        driver: &mut Driver<'_, Self, L, M, E, T, A>,
        term: Fix<L, S>,
        context: Self::Context,
    ) -> Fix<M, S> {
        if driver.failure.is_some() {
            return Fix::HOLE;
        }
        recurse_with_frame!(
            (Terms<L>, Terms<M>),
            Self::step(driver, term, context),
            Self::translate(driver, term, context)
        )
    }

    // The functions that a pass calls from only one place are inlined into this one.
    #[inline]
    fn translate<
        S: Sort,
        T: Travel<Self, L, M, HandledBy<Self, L, M, E>>,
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

/// The bounds that make a driver a `Mapper`, gathered in one trait. Every case's `map` asks for them again. rustc
/// caches the answer for a single bound without associated types, but not for the bounds that this one stands for.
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
    // `#[inline(always)]` would copy this function's unwinding code into every case's `map`, once for each child.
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
    T: Travel<X, L, M, HandledBy<X, L, M, E>>,
    A: Policy<X, L, M, E>,
{
    #[inline(always)]
    fn one<S: Sort>(driver: &mut Driver<'_, X, L, M, E, T, A>, child: Fix<L, S>) -> Fix<M, S> {
        X::single(driver, child, X::Context::default())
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
