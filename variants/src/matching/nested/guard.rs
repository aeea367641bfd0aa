//! Helpers for the guard of an arm with nested patterns. The guard runs before the term is taken apart, so
//! it can only borrow the parts that the pattern binds.

use core::ops::Deref;

use super::TypeOf;
use crate::type_level::never::ruled_out;

/// Lets a guard run once for each alternative of a nested `|` pattern.
///
/// rustc runs a guard again for each alternative of the arm's own pattern. So the macro matches this array
/// against `[n, ..] | [_, n, ..]`. The guard then runs with `n` as 0 and as 1, and tests the user's
/// alternative of that number.
pub const TRIES: [u16; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// Lends a guard a part of the term, so that `*` on the result has the type `T` of the user's binding. This
/// trait is for a binding by value. If `T` is a reference, the two inherent methods below take precedence.
pub trait LendsPart<T> {
    #[inline(always)]
    fn __lend(self, part: &T) -> &T
    where
        Self: Sized,
    {
        part
    }
}

impl<T> LendsPart<T> for TypeOf<T> {}

impl<T: ?Sized> TypeOf<&T> {
    #[inline(always)]
    pub fn __lend(self, part: &T) -> AsPlace<&T> {
        AsPlace(part)
    }
}

impl<T: ?Sized> TypeOf<&mut T> {
    /// A guard may not change the term, so it gets a shared reference.
    #[inline(always)]
    pub fn __lend(self, part: &T) -> AsPlace<&T> {
        AsPlace(part)
    }
}

/// Wraps a value so that `*` on the wrapper is a place that holds it, which a pattern can look at.
#[derive(Clone, Copy)]
pub struct AsPlace<T>(T);

impl<T> Deref for AsPlace<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

/// This type exists for its name, which rustc shows in the error that a guard gets if a procedural macro
/// has written one of the names in its pattern.
pub struct NameFromAnotherMacro;

/// Unwraps an `Option` that the caller knows to be `Some`, such as the one in which the macro has stored
/// the result of a user's guard.
#[inline(always)]
pub fn known<T>(result: Option<T>) -> T {
    match result {
        Some(value) => value,
        None => ruled_out(),
    }
}

/// Gives a `T` for a `&T`, in generated code that is only type-checked and never runs.
pub fn as_if_moved<T>(_: &T) -> T {
    ruled_out()
}
