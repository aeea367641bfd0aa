//! A *layout* is a short name for a table, together with its sort and the order of its cases by name.

use core::marker::PhantomData;

use super::table::{Masked, Table};
use crate::case::sort::{Expr, Sort};
use crate::row::Row;

/// Other types mention a layout and not its table, so that they do not grow with the number of cases.
pub trait Layout {
    type Sort: Sort;
    type Table: Table;
    /// For each slot of a long table, the slot that its case has in `Ordered`. See `build_time/by_rank.rs`.
    type Ranks;
    /// A long table again, with its cases ordered by name. Other tables have `()` here and in `Ranks`.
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
