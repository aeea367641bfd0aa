//! Moving a term to a larger language.

use core::marker::PhantomData;

use super::build_time::Shells;
use super::layer::Layer;
use super::{Fix, Terms, narrow};
use crate::case::functor::{Functor, Mapper};
use crate::case::sort::Sort;
use crate::language::within::Within;
use crate::language::{Language, PathTo, RowOf};
use crate::row::path::Path;
use crate::stack::with_frame;

impl<L: Language, S: Sort> Fix<L, S> {
    /// The same tree in a language that has all the cases of this one. Annotations are kept if
    /// both languages have them.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let wider: Fix<cases![Arith, Neg]> = one_plus_two::<Arith>().embed();
    /// assert_eq!(wider, one_plus_two());
    /// ```
    #[rustfmt::skip] // rustc quotes the signature in errors, so it is kept to one line.
    pub fn embed<M: Language>(self) -> Fix<M, S> where L: Within<M> {
        Embed::<L, M>(PhantomData).map(self)
    }
}

struct Embed<L, M>(PhantomData<(L, M)>);

impl<L: Within<M>, M: Language> Mapper<Terms<L>, Terms<M>> for Embed<L, M> {
    fn map<S: Sort>(&mut self, term: Fix<L, S>) -> Fix<M, S> {
        with_frame::<(Terms<L>, Terms<M>), _>(|| {
            let (node, annotation, shell) = L::open(term);
            let node = PathTo::<L, S>::inject::<Terms<M>>(RowOf::<L, S>::__map(node, self));
            let layer = Layer::<L, Terms<M>, S>::from_node(node, annotation).embed::<M>();
            M::refill(
                shell,
                narrow::<M, S, Terms<M>>(layer.node),
                layer.annotation,
            )
        })
    }
}
