//! For the wording of errors only: a case of the wrong sort, a type that is no case, and a sort as a payload.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::marker::PhantomData;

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

/// Starts a probe that refuses a sort as the payload `T`. `#[ast]` knows a sort only by its path in the
/// module, so a field that names it in another way would hold the sort's unit struct, and no term.
pub fn payload<T: ?Sized>() -> IfSortItself<PhantomData<T>> {
    IfSortItself::NEW
}

probes!([T] IfSortItself => IfBoxedSort => OtherwiseData);

/// A sort, alone or in a common container.
pub trait NamesASort {}

impl<S: Sort> NamesASort for S {}
impl<T: NamesASort> NamesASort for Option<T> {}
impl<T: NamesASort> NamesASort for Vec<T> {}

#[diagnostic::on_unimplemented(
    message = "this names a sort by a path that `#[ast]` cannot follow",
    label = "would hold no term",
    note = "name the sort as the module declares it, and not through a re-export or an alias outside the module"
)]
pub trait SpeltAsDeclared {}

impl<T: NamesASort> IfSortItself<PhantomData<T>> {
    #[rustfmt::skip]
    pub fn __allowed(&self) where T: SpeltAsDeclared {}
}

impl<T: NamesASort> IfBoxedSort<PhantomData<Box<T>>> {
    #[rustfmt::skip]
    pub fn __allowed(&self) where T: SpeltAsDeclared {}
}

impl<T> OtherwiseData<T> {
    pub fn __allowed(&self) {}
}
