//! A short name for a table, with what else is known about it.

use core::marker::PhantomData;

use super::table::{Masked, Table};
use crate::case::sort::{Expr, Sort};
use crate::row::Row;

/// A short name for a table. Types mention the name, so that their size does not grow with it.
pub trait Layout {
    type Sort: Sort;
    type Table: Table;
    /// For a long table, where each entry would be if they were ordered by name.
    type Ranks;
    /// The table in that order.
    type Ordered: Table;
}

/// The layout of an enum that no term stores, such as that of a match's arms.
pub struct Unnamed<T>(PhantomData<T>);

impl<T: Table> Layout for Unnamed<T> {
    type Sort = Expr;
    type Table = T;
    type Ranks = ();
    type Ordered = ();
}

impl<X: Layout, Mask: Row> Layout for Masked<X, Mask> {
    type Sort = X::Sort;
    type Table = Masked<X::Table, Mask>;
    type Ranks = ();
    type Ordered = ();
}
