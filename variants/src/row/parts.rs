//! How a language divides its cases among sorts, so that a node is only as large as its sort needs.

use core::marker::PhantomData;

use super::coproduct::Coproduct;
use super::path::Path;
use super::{Node, Row};
use crate::case::family::Family;
use crate::case::sort::{SameSort, Sort};
use crate::type_level::bool::Bool;
use crate::type_level::witness::Refl;

pub trait Parts {
    /// The cases of every sort.
    type Whole: Row;
    /// What a term of the sort `S` holds.
    type Row<S: Sort>: Row;
    type PathTo<S: Sort>: Path<Self::Whole, Target = Self::Row<S>>;
    type Without<Mask: Row>: Parts;
}

/// Terms of every sort hold the row `R`. A term can only be built with a case of its own sort, so
/// neither a row nor the last sort of a named language has to compare sorts.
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

/// The node of each sort, so that one can be cast from a sort to itself.
pub struct Nodes<P, F>(PhantomData<(P, F)>);

impl<P: Parts, F: Family> Family for Nodes<P, F> {
    type Of<S: Sort> = Node<F, P::Row<S>>;
}
