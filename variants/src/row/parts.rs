//! How a language divides its cases among sorts, so that a node is only as large as its sort needs.

use core::marker::PhantomData;

use super::coproduct::Coproduct;
use super::path::Path;
use super::{Node, Row};
use crate::case::family::Family;
use crate::case::sort::{SameSort, Sort};
use crate::type_level::bool::Bool;
use crate::type_level::witness::Refl;

/// The *parts* of a language: a row for each sort. They form a list of [`Split`]s that ends in [`Last`].
pub trait Parts {
    /// The cases of every sort.
    type Whole: Row;
    /// What a term of the sort `S` holds.
    type Row<S: Sort>: Row;
    type PathTo<S: Sort>: Path<Self::Whole, Target = Self::Row<S>>;
    type Without<Mask: Row>: Parts;
}

/// Terms of every remaining sort hold the row `R`. No sorts are compared here, because a term can only be
/// built with a case of its own sort. This serves a row used as a language, and the last sort of a named one.
pub struct Last<R>(PhantomData<R>);

impl<R: Row> Parts for Last<R> {
    type Whole = R;
    type Row<S: Sort> = R;
    type PathTo<S: Sort> = Refl;
    type Without<Mask: Row> = Last<R::Without<Mask>>;
}

/// Terms of the sort `Own` hold the row `Head`; the others are left to `Tail`.
pub struct Split<Own, Head, Tail>(PhantomData<(Own, Head, Tail)>);

impl<Own: Sort, Head: Row, Tail: Parts> Parts for Split<Own, Head, Tail> {
    type Whole = Coproduct<Head, Tail::Whole>;
    type Row<S: Sort> = <SameSort<S, Own> as Bool>::IfRow<Head, Tail::Row<S>>;
    type PathTo<S: Sort> = <SameSort<S, Own> as Bool>::IfPath<Head, Tail::Whole, Tail::PathTo<S>>;
    type Without<Mask: Row> = Split<Own, Head::Without<Mask>, Tail::Without<Mask>>;
}

/// The family of the nodes of each sort. With it, `cast` can convert a node between two names for one sort.
pub struct Nodes<P, F>(PhantomData<(P, F)>);

impl<P: Parts, F: Family> Family for Nodes<P, F> {
    type Of<S: Sort> = Node<F, P::Row<S>>;
}
