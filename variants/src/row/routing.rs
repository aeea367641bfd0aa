//! A *route* is a type whose impl of `Convert` moves a case, or any case of a row, into another row. A
//! [`Routing`] chooses the route for each case.

use core::marker::PhantomData;

use crate::case::Case;
use crate::case::sort::Sort;

pub trait Routing {
    type Route<C: Case>;
    /// The route for a flat enum whose cases have the sort `S`. It is `Route`, or `Absent` if none can occur.
    type OfSort<S: Sort, Route>;
}

/// The route of a case that cannot occur.
pub struct Absent;

/// The route of a row with several cases. It matches on the tag, and takes the route that `Op` gives that case.
pub struct Branch<Op>(PhantomData<Op>);
