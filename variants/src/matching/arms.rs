//! The cases that the arms of a match name.

use core::marker::PhantomData;

use crate::case::Case;
use crate::identity::sort::FitsSort;
use crate::language::locate::Check;
use crate::row::table::TreeOf;

/// The row of the arms, nested as `cases![..]` would nest it.
pub type ArmsRow<Arms> = TreeOf<Arms>;

pub struct Width<const VARIANTS: usize>;

/// Checks that an arm is for a case of the sort `S`.
pub struct OfSort<S>(PhantomData<S>);

impl<C: Case<Sort: FitsSort<S, C>>, S> Check<C> for OfSort<S> {}
