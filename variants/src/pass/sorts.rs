//! Sending a pass straight to the row of a term's sort, so that no case is compiled once per sort.

use super::Pass;
use super::routes::{Origin, Rules, Run};
use crate::identity::choice::{Bool, Either, ruled_out};
use crate::identity::sort::Sort;
use crate::language::Language;
use crate::language::annotated::CarriesTo;
use crate::language::parts::{IsHead, Last, MaskedParts, OneSort, Parts, Split};
use crate::row::dispatch::Route;
use crate::row::{Coproduct, Empty, Row};
use crate::stack::with_stack;
use crate::term::{Fix, Stored, Terms};

/// Every case of `L` has a way to `M`. `#[pass]` implements `Pass` by calling this.
pub trait Runs<L: Language, M: Language, E>: Sized {
    fn step<S: Sort>(&mut self, term: Fix<L, S>) -> Result<Fix<M, S>, E>
    where
        Self: Pass<L, M, E>;
}

impl<X, L: CarriesTo<M>, M: Language, E> Runs<L, M, E> for X
where
    // Always true. It speeds up the next bound: see `Nominal`.
    Option<M::Kind>: Sized,
    L::Parts: RunSort<X, L, M, E, Empty>,
{
    #[inline]
    fn step<S: Sort>(&mut self, term: Fix<L, S>) -> Result<Fix<M, S>, E>
    where
        Self: Pass<L, M, E>,
    {
        with_stack(|| {
            let (Stored { node, annotation }, spare) = term.take();
            L::Parts::run(
                node,
                Origin {
                    pass: self,
                    annotation,
                    spare,
                },
            )
        })
    }
}

pub trait RunSort<X, L: Language, M: Language, E, Except>: Parts {
    fn run<S: Sort>(
        node: Self::Node<S, Terms<L>>,
        origin: Origin<'_, X, L, S>,
    ) -> Result<Fix<M, S>, E>
    where
        X: Pass<L, M, E>,
        L: CarriesTo<M>;
}

impl<R: Row, X: Rules<L, M, E>, L: Language, M: Language, E, Except: Row>
    RunSort<X, L, M, E, Except> for Last<R>
where
    Route<R, X::Routing, Except>: Run<R, X, L, M, E>,
{
    #[inline]
    fn run<S: Sort>(node: R::Node<Terms<L>>, origin: Origin<'_, X, L, S>) -> Result<Fix<M, S>, E>
    where
        X: Pass<L, M, E>,
        L: CarriesTo<M>,
    {
        Route::<R, X::Routing, Except>::run(node, origin)
    }
}

impl<Head: OneSort, Tail, X: Rules<L, M, E>, L: Language, M: Language, E, Except: Row>
    RunSort<X, L, M, E, Except> for Split<Head, Tail>
where
    Route<Head, X::Routing, Except>: Run<Head, X, L, M, E>,
    Tail: RunSort<X, L, M, E, Except>,
{
    #[inline]
    fn run<S: Sort>(
        node: Self::Node<S, Terms<L>>,
        origin: Origin<'_, X, L, S>,
    ) -> Result<Fix<M, S>, E>
    where
        X: Pass<L, M, E>,
        L: CarriesTo<M>,
    {
        let node = IsHead::<Head, S>::open::<Head::Node<Terms<L>>, Tail::Node<S, Terms<L>>>(node);
        // A constant condition keeps the other branch from being instantiated.
        if const { <IsHead<Head, S> as Bool>::VALUE } {
            let Either::Left(node) = node else {
                ruled_out()
            };
            Route::<Head, X::Routing, Except>::run(node, origin)
        } else {
            let Either::Right(node) = node else {
                ruled_out()
            };
            Tail::run(node, origin)
        }
    }
}

impl<P, Mask: Row, X, L: Language, M: Language, E, Except> RunSort<X, L, M, E, Except>
    for MaskedParts<P, Mask>
where
    P: RunSort<X, L, M, E, Coproduct<Mask, Except>>,
{
    #[inline]
    fn run<S: Sort>(node: P::Node<S, Terms<L>>, origin: Origin<'_, X, L, S>) -> Result<Fix<M, S>, E>
    where
        X: Pass<L, M, E>,
        L: CarriesTo<M>,
    {
        P::run(node, origin)
    }
}
