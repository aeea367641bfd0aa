//! A bound that must hold for every case of a row.

use super::Row;
use super::coproduct::{Coproduct, Empty};
use crate::case::Case;

/// Holds if `K: Check<C>` for every case `C` of this row, which must be a `Row::Tree`. The parameter `Sole`
/// keeps rustc from trying the impl for a case on a `Coproduct`.
pub trait Each<K, Sole = <Self as Row>::Sole>: Row {}

impl<C: Case, K: Check<C>> Each<K, C> for C {}
impl<K> Each<K, Empty> for Empty {}
impl<A: Each<K>, B: Each<K>, K> Each<K, Empty> for Coproduct<A, B> {}

pub trait Check<C> {}
