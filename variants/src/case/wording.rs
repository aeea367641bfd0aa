//! For the wording of errors only: a case of the wrong sort, and a type that is no case.

use super::sort::{AnySort, Sort};
use super::{Case, Tag};

/// Generated code writes `T::__CASE`, which `#[variant]` defines. For any other type the name resolves to
/// this trait, whose bound then fails with an error that says that `T` is not a case.
pub trait NotACase: Sized {
    const __CASE: Tag<Self> = Tag::NEW;
}

impl<T: Case> NotACase for T {}

/// Holds if `Self`, the sort of the case `C`, is `S`. It has only one impl, so rustc can also infer `S` from it.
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
