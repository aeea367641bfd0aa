//! The cases that the arms of a match name.

use crate::case::Case;
use crate::identity::sort::FitsSort;
use crate::row::table::TreeOf;
use crate::row::{Coproduct, Empty};

/// The row of the arms, nested as `cases![..]` would nest it.
pub type ArmsRow<Arms> = TreeOf<Arms>;

pub struct Width<const VARIANTS: usize>;

/// Every case of this tree has the sort `S`.
pub trait AllOfSort<S> {}

impl<C: Case<Sort: FitsSort<S, C>>, S> AllOfSort<S> for C {}
impl<S> AllOfSort<S> for Empty {}
impl<A: AllOfSort<S>, B: AllOfSort<S>, S> AllOfSort<S> for Coproduct<A, B> {}
