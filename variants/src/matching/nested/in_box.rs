//! The step into a `Box`.

use alloc::boxed::Box;

use super::FieldStep;
use crate::type_level::bool::Yes;
use crate::type_level::never::ruled_out;

/// The pointer `P`, or a reference to it.
pub trait Pointing<P> {}

impl<T> Pointing<Box<T>> for Box<T> {}
impl<T> Pointing<Box<T>> for &Box<T> {}
impl<T> Pointing<Box<T>> for &mut Box<T> {}

inferable!(
    /// The step into a `Box<T>`.
    InBox<T>
);

impl<T> FieldStep for InBox<T> {
    type IsNested = Yes;
}

impl<T> InBox<T> {
    pub fn __sample<'a>(self) -> &'a T {
        ruled_out()
    }

    /// Generated code passes a reference to the field, which deref coercion turns into a `&T`.
    #[inline(always)]
    pub fn __peek(self, inside: &T) -> Option<&T> {
        Some(inside)
    }

    #[inline(always)]
    pub fn __open<B: Unbox>(self, field: B) -> B::Inside {
        field.unbox()
    }
}

/// A box that is owned or borrowed, and its contents in the same way.
pub trait Unbox {
    type Inside;

    fn unbox(self) -> Self::Inside;
}

impl<T> Unbox for Box<T> {
    type Inside = T;

    #[inline]
    fn unbox(self) -> T {
        *self
    }
}

impl<'a, T> Unbox for &'a Box<T> {
    type Inside = &'a T;

    #[inline]
    fn unbox(self) -> &'a T {
        self
    }
}

impl<'a, T> Unbox for &'a mut Box<T> {
    type Inside = &'a mut T;

    #[inline]
    fn unbox(self) -> &'a mut T {
        self
    }
}

impl<'a, T> Unbox for &&'a Box<T> {
    type Inside = &'a T;

    #[inline]
    fn unbox(self) -> &'a T {
        self
    }
}
