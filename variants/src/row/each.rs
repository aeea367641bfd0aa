//! A bound that must hold for every case of a row.

use super::Row;
use super::coproduct::{Coproduct, Empty};
use crate::case::Case;

/// Every case of this tree meets the check `K`. `Sole` keeps the impl for a case from being a
/// candidate for a `Coproduct`.
pub trait Each<K, Sole = <Self as Row>::Sole>: Row {}

impl<C: Case, K: Check<C>> Each<K, C> for C {}
impl<K> Each<K, Empty> for Empty {}
impl<A: Each<K>, B: Each<K>, K> Each<K, Empty> for Coproduct<A, B> {}

pub trait Check<C> {}
