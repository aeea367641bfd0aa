//! The cases that the arms of a match name.

use core::marker::PhantomData;

use crate::case::Case;
use crate::case::wording::FitsSort;
use crate::flat::table::{Table, TreeOf};
use crate::row::each::Check;

/// The row of the arms, nested as `cases![..]` would nest it.
pub type ArmsRow<Arms> = TreeOf<Arms>;

/// Checks that an arm is for a case of the sort `S`.
pub struct HasSort<S>(PhantomData<S>);

impl<C: Case<Sort: FitsSort<S, C>>, S> Check<C> for HasSort<S> {}

/// `Arms::Row = ArmsRow<Arms>`. Behind this trait, rustc works the row out only where a bound asks for it.
/// A match on a known language never does.
pub trait AsRow {
    type Row;
}

impl<Arms: Table> AsRow for Arms {
    type Row = ArmsRow<Arms>;
}
