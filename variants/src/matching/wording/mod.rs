//! For the wording of errors only: cases without an arm, and a case whose arms spell it in two ways.

pub(crate) mod calls;
pub(crate) mod gaps;
pub(crate) mod subject;

use crate::row::Row;
use crate::row::path::Path;
use crate::type_level::wording::none_missing;

/// This trait has no impls. It is required only so that rustc reports its message.
#[diagnostic::on_unimplemented(
    message = "the arms of this match spell the case `{C}` in more than one way",
    label = "matches a `{Self}`",
    note = "use one path for `{C}` in every arm, and write an enum's constructors as `Enum::Constructor`"
)]
pub trait MatchedTwice<C> {
    type Path<To: Row>: Path<To, Target = C>;
}

none_missing! { Covers:
    (
        message = "this match has no arm for the case `{A}` of `{Self}`",
        label = "`{A}` is not covered",
        note = "add an arm for `{A}`, or end the match with `_ => ..`"
    )
    (
        message = "this match has no arm for the cases `{A}` and `{B}` of `{Self}`",
        label = "2 cases are not covered",
        note = "add an arm for each, or end the match with `_ => ..`"
    )
    (
        message = "this match has no arm for the cases `{A}`, `{B}` and `{C}` of `{Self}`",
        label = "3 cases are not covered",
        note = "add an arm for each, or end the match with `_ => ..`"
    )
    (
        message = "this match has no arm for the cases `{A}`, `{B}`, `{C}` and more of `{Self}`",
        label = "not every case is covered",
        note = "add an arm for each, or end the match with `_ => ..`"
    )
}
