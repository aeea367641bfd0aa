//! Choosing, for each case of a row, the *route* by which `convert.rs` moves it to another row.

use core::marker::PhantomData;

use crate::case::Case;
use crate::case::sort::Sort;

pub trait Routing {
    type Route<C: Case>;
    /// `Route`, or `Absent` if no case of the sort `S` can occur.
    type OfSort<S: Sort, Route>;
}

/// The route of a case that cannot occur.
pub struct Absent;

/// The route of a row with several cases: look at the tag, and go on.
pub struct Branch<Op>(PhantomData<Op>);
