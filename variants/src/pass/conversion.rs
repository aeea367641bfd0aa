//! Checking that a pass which changes the type of the annotations can annotate every node.

use core::marker::PhantomData;

use super::annotations::Annotates;
use super::annotations::{Dropped, Explicit, Ordinary, Same};
use super::driver::{Drivable, HandledBy};
use super::wording::ConvertsIn;
use crate::case::Case;
use crate::case::sort::AnySort;
use crate::language::{Language, Whole};
use crate::row::search::Missing;
use crate::type_level::bool::Bool;
use crate::type_level::wording::Tally;

type FirstCarried<X, L, M, E> = <Missing<Whole<L>, AnySort, HandledBy<X, L, M, E>> as Tally>::First;

/// Holds if the pass `Self` can annotate the nodes that it carries. If the type of the annotations changes,
/// the pass needs an `#[annotate]` method, or a handler for every case.
pub trait Converts<L: Language, M: Language, E> {}

impl<X: Drivable<L, M, E>, L: Language, M: Language, E> Converts<L, M, E> for X where
    <Annotates<X, L, M, E> as Bool>::If<(), FirstCarried<X, L, M, E>>: CanConvert<X, L, M>
{
}

/// The pass `X` may use the policy `Self`. Only `Explicit` asks anything of it, namely [`Converts`].
pub trait Allows<X, L, M, E> {}

impl<X: Converts<L, M, E>, L: Language, M: Language, E> Allows<X, L, M, E> for Explicit {}
impl<X, L, M, E> Allows<X, L, M, E> for Ordinary {}
impl<X, L, M, E> Allows<X, L, M, E> for Same {}
impl<X, L, M, E> Allows<X, L, M, E> for Dropped {}

#[inline(always)]
pub fn allowed<X, L, M, E, A: Allows<X, L, M, E>>(policy: PhantomData<A>) -> PhantomData<A> {
    policy
}

/// The annotations of carried nodes can be converted. `Self` is the first carried case, or `()`.
pub trait CanConvert<X, L, M> {}

impl<X, L, M> CanConvert<X, L, M> for () {}

impl<C: Case, X, L: Language, M: Language> CanConvert<X, L, M> for C where
    L::Annotation: ConvertsIn<M::Annotation, X, C, L, M>
{
}
