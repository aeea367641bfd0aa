//! A *family* gives one type for each sort, and so says what the children of a case are.
//!
//! They are terms in a tree, for example, and plain values in a fold.

use core::marker::PhantomData;

use typewit::{TypeEq, TypeFn};

use super::sort::Sort;
use crate::type_level::never::ruled_out;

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

/// As [`try_cast`], but panics if the sorts differ. Callers know that they do not, because every term holds a
/// case of its own sort.
#[inline]
pub(crate) fn cast<F: Family, From: Sort, To: Sort>(value: F::Of<From>) -> F::Of<To> {
    match TypeEq::<From, To>::with_any() {
        Some(same) => same.project::<AtSort<F>>().to_right(value),
        None => ruled_out(),
    }
}
