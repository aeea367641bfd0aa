//! What the guard of a nested arm needs, since it runs before the term is taken apart.

use core::ops::Deref;

use super::TypeOf;
use crate::type_level::never::ruled_out;

/// rustc runs a guard again for each alternative of its pattern. So `[n, ..] | [_, n, ..]` on this
/// array runs it with 0 and then with 1, and the guard tests that alternative of the user's pattern.
pub const TRIES: [u16; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

/// Turns a reference to a part of the term into a place that has the type of its binding, `T`.
/// The two inherent methods below take precedence.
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

/// Makes a value a place that a pattern can look at.
#[derive(Clone, Copy)]
pub struct AsPlace<T>(T);

impl<T> Deref for AsPlace<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

/// Named for the error that a guard gets if a procedural macro has written a name of its pattern.
pub struct NameFromAnotherMacro;

/// The result that the user's code has left.
#[inline(always)]
pub fn known<T>(result: Option<T>) -> T {
    match result {
        Some(value) => value,
        None => ruled_out(),
    }
}

/// For code that never runs.
pub fn as_if_moved<T>(_: &T) -> T {
    ruled_out()
}
