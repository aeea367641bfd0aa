//! The cases that the arms of a match name.

use core::marker::PhantomData;

use crate::language::locate::Check;
use crate::row::Row;
use crate::row::case::Case;
use crate::row::identity::sort::FitsSort;
use crate::row::table::TreeOf;
use crate::row::witness::Path;

/// The row of the arms, nested as `cases![..]` would nest it.
pub type ArmsRow<Arms> = TreeOf<Arms>;

/// Never implemented: the bound is there to be reported.
#[diagnostic::on_unimplemented(
    message = "the arms of this match spell the case `{C}` in more than one way",
    label = "matches a `{Self}`",
    note = "use one path for `{C}` in every arm, and write an enum's constructors as `Enum::Constructor`"
)]
pub trait MatchedTwice<C> {
    type Path<To: Row>: Path<To, Target = C>;
}

/// Checks that an arm is for a case of the sort `S`.
pub struct OfSort<S>(PhantomData<S>);

impl<C: Case<Sort: FitsSort<S, C>>, S> Check<C> for OfSort<S> {}
