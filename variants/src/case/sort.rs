//! Sorts, such as expressions and statements. Each case has one, and so has each child.

use crate::type_level::bool::{Bool, Yes};
use crate::type_level::id::{End, Id};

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
