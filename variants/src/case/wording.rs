//! For the wording of errors only: a case of the wrong sort, and a type that is no case.

use super::sort::{AnySort, Sort};
use super::{Case, Tag};

/// Gives `T::__CASE` a meaning for a type that lacks `#[variant]`, so that the error can say so.
pub trait NotACase: Sized {
    const __CASE: Tag<Self> = Tag::NEW;
}

impl<T: Case> NotACase for T {}

/// `Self`, the sort of the case `C`, is `S`. It has one impl, so it also infers `S`.
#[diagnostic::on_unimplemented(
    message = "the case `{C}` has the sort `{Self}`, not `{S}`",
    label = "a case of the sort `{S}` is needed here",
    note = "a case has the sort given in `#[variant(sort = ..)]`, and its terms are `Fix<_, {Self}>`"
)]
pub trait IsSort<S, C> {}

#[diagnostic::do_not_recommend]
impl<S, C> IsSort<S, C> for S {}

/// As [`IsSort`], where `S` may also be [`AnySort`].
#[diagnostic::on_unimplemented(
    message = "the case `{C}` has the sort `{Self}`, not `{S}`",
    label = "a case of the sort `{S}` is needed here",
    note = "a case has the sort given in `#[variant(sort = ..)]`, and its terms are `Fix<_, {Self}>`"
)]
pub trait FitsSort<S, C> {}

#[diagnostic::do_not_recommend]
impl<S: Sort, C> FitsSort<S, C> for S {}

#[diagnostic::do_not_recommend]
impl<S: Sort, C> FitsSort<AnySort, C> for S {}
