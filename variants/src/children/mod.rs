//! Finding the children in a field of a case, by trait and not by the spelling of its type.
//!
//! A *shape* is a type that says where the children are in another type. The shape of the field
//! `Vec<(String, E)>` means "a list of pairs, each with a payload and then a child". A *payload* is data
//! without children, and a *helper* is a user's type with `#[derive(Traverse)]`.

pub(crate) mod build_time;
pub(crate) mod container;
pub(crate) mod infer;
pub(crate) mod shapes;

use alloc::vec::Vec;

use crate::case::family::Family;
use crate::case::functor::{Mapper, Visitor, VisitorMut};
use crate::pointer::list::map_vec;

/// Says where the children are in the type `Self::Of<F>`, and goes through them.
///
/// A tuple, an `Option`, a `Box` or a `Vec` of shapes is a shape, and so is a helper applied to shapes.
pub trait Shape {
    /// Whether a value may contain another of its own type with no term in between. It can then be of any
    /// depth, so a traversal must check the stack inside it.
    const MAY_RECURSE: bool = true;

    /// The type that has this shape and children from `F`.
    type Of<F: Family>;

    fn map<F: Family, G: Family, M: Mapper<F, G>>(
        value: Self::Of<F>,
        mapper: &mut M,
    ) -> Self::Of<G>;

    fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(value: &'a Self::Of<F>, visitor: &mut V)
    where
        Self: 'a;

    fn visit_mut<F: Family, V: VisitorMut<F>>(value: &mut Self::Of<F>, visitor: &mut V);

    #[inline]
    fn map_list<F: Family, G: Family, M: Mapper<F, G>>(
        values: Vec<Self::Of<F>>,
        mapper: &mut M,
    ) -> Vec<Self::Of<G>> {
        map_vec(values, mapper, Self::map::<F, G, M>)
    }
}
