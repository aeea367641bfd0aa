//! For the wording of errors only: a case that a row lacks, has twice, or has with another payload.
//!
//! rustc follows a failed bound into an impl only if no other impl could have applied. So `search.rs` offers
//! only one impl at each step, and rustc ends up reporting one of these traits.

use super::Row;
use super::path::Path;

/// Holds if `Self`, the case that a search found, is `C`. A search compares only ids, which do not tell
/// `Lit<u8>` from `Lit<bool>`.
#[diagnostic::on_unimplemented(
    message = "the language `{L}` has the case `{Self}`, not `{C}`",
    label = "has another payload type",
    note = "a language holds a case at one payload type; convert the payload, or give a literal a suffix"
)]
pub trait IsCase<C, L, R: Row, P> {
    type Path: Path<R, Target = C>;
}

#[diagnostic::do_not_recommend]
impl<C: Row, L, R: Row, P: Path<R, Target = C>> IsCase<C, L, R, P> for C {
    type Path = P;
}

/// Never implemented: the bound is there to be reported.
#[diagnostic::on_unimplemented(
    message = "the language `{Self}` has no case `{C}`",
    label = "`{C}` is not in this language",
    note = "add `{C}` to the language, or remove it from the term with a pass"
)]
pub trait Includes<C> {
    type Path<R: Row>: Path<R, Target = C>;
}

/// Never implemented: the bound is there to be reported.
#[diagnostic::on_unimplemented(
    message = "the case `{C}` occurs more than once in `{Self}`",
    label = "`{C}` is ambiguous here",
    note = "name `{C}` once, and in one way; an alias or a nested row may hide the other occurrence"
)]
pub trait IncludesOnce<C> {
    type Path<R: Row>: Path<R, Target = C>;
}
