//! What the variants of a flat enum hold, so that one enum serves for nodes and for their views.

use core::marker::PhantomData;

use super::layout::Layout;
use super::table::{Group, Index};
use crate::case::family::Family;
use crate::row::{Node, View};
use crate::type_level::access::Access;

pub trait Contents {
    type Group<G: Index>: GroupContents;
}

pub trait GroupContents {
    type Entry<E: Index>;
}

/// What the variant for entry `E` of group `G` holds, in an enum with the contents `S`.
pub type Held<S, G, E> = <<S as Contents>::Group<G> as GroupContents>::Entry<E>;

/// The contents of a node: the cases of the layout or group `X`, with children from `F`.
pub struct NodesOf<X, F>(PhantomData<(X, F)>);

impl<X: Layout, F: Family> Contents for NodesOf<X, F> {
    type Group<G: Index> = NodesOf<G::Group<X::Table>, F>;
}

impl<G: Group, F: Family> GroupContents for NodesOf<G, F> {
    type Entry<E: Index> = Node<F, E::Entry<G>>;
}

/// The contents of a view: the cases of [`NodesOf`], owned or borrowed as `A` says.
pub struct ViewsOf<'a, X, A, F>(PhantomData<&'a (X, A, F)>);

impl<'a, X: Layout, A: Access, F: Family> Contents for ViewsOf<'a, X, A, F> {
    type Group<G: Index> = ViewsOf<'a, G::Group<X::Table>, A, F>;
}

impl<'a, G: Group, A: Access, F: Family> GroupContents for ViewsOf<'a, G, A, F> {
    type Entry<E: Index> = View<'a, A, F, E::Entry<G>>;
}
