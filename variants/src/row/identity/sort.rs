//! Sorts, and families: one type for each sort.

use core::marker::PhantomData;

use typewit::{TypeEq, TypeFn};

use super::choice::{Bool, Yes, ruled_out};
use super::id::{End, Id};

/// A syntactic category, such as expressions or statements. Declare one with [`#[sort]`](macro@crate::sort).
///
/// ```
/// # use variants::{prelude::*, Sort};
/// #[sort]
/// struct Stmt;
///
/// assert_eq!(Stmt::NAME, "Stmt");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a sort",
    label = "not a sort",
    note = "declare a sort as `#[sort] struct Name;`"
)]
pub trait Sort: Sized + 'static {
    /// The name that the sort was declared with.
    const NAME: &'static str;

    #[doc(hidden)]
    type Id: Id;
}

/// The sort of every case and child that is not marked with another.
///
/// ```
#[doc = example_cases!()]
/// let one: Fix<Const, variants::Expr> = inj(Const(1));
/// let same: Fix<Const> = one;
/// ```
pub struct Expr;

impl Sort for Expr {
    const NAME: &'static str = "Expr";
    type Id = End;
}

/// Stands for a sort where a case of any sort may turn up, as in a fold.
///
/// ```
#[doc = example_cases!()]
/// use variants::{AnySort, Layer, Values};
///
/// fn size(layer: Layer<Arith, Values<usize>, AnySort>) -> usize {
///     cases!(match layer {
///         Const(_) => 1,
///         Plus(a, b) => a + b + 1,
///     })
/// }
/// assert_eq!(one_plus_two::<Arith>().fold(size), 3);
/// ```
pub enum AnySort {}

/// One sort, or [`AnySort`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a sort",
    note = "declare a sort as `#[sort] struct Name;`"
)]
pub trait SortFilter: 'static {
    type Admits<S: Sort>: Bool;
}

#[diagnostic::do_not_recommend]
impl<Only: Sort> SortFilter for Only {
    type Admits<S: Sort> = SameSort<Only, S>;
}

impl SortFilter for AnySort {
    type Admits<S: Sort> = Yes;
}

pub type SameSort<A, B> = <<A as Sort>::Id as Id>::Equals<<B as Sort>::Id>;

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

/// What the children of a case are: a type for each sort.
pub trait Family {
    type Of<S: Sort>;
}

/// Says that the children of a [`Layer`](crate::Layer) are values of type `T`, whatever their sort.
///
/// ```
#[doc = example_cases!()]
/// use variants::{Layer, Values};
///
/// let layer: Layer<Arith, Values<&str>> = Layer::new(Plus("x", "y"));
/// assert!(cases!(match layer { Plus("x", _) => true, _ => false }));
/// ```
pub struct Values<T>(PhantomData<T>);

impl<T> Family for Values<T> {
    type Of<S: Sort> = T;
}

struct AtSort<F>(PhantomData<F>);

impl<F: Family, S: Sort> TypeFn<S> for AtSort<F> {
    type Output = F::Of<S>;
}

/// Changes the sort in a value's type, if the two sorts are the same one.
#[inline]
pub(crate) fn try_cast<F: Family, From: Sort, To: Sort>(
    value: F::Of<From>,
) -> Result<F::Of<To>, F::Of<From>> {
    match TypeEq::<From, To>::with_any() {
        Some(same) => Ok(same.project::<AtSort<F>>().to_right(value)),
        None => Err(value),
    }
}

/// As [`try_cast`], for sorts that are the same because every term holds a case of its own sort.
#[inline]
pub(crate) fn cast<F: Family, From: Sort, To: Sort>(value: F::Of<From>) -> F::Of<To> {
    match TypeEq::<From, To>::with_any() {
        Some(same) => same.project::<AtSort<F>>().to_right(value),
        None => ruled_out(),
    }
}
