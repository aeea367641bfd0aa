//! The step of a slice pattern, into a `Vec` or a boxed slice.
//!
//! This step has a probe of its own. The probe in `step.rs` learns a type from the pattern's constructor,
//! and a slice pattern has none.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::FieldStep;
use super::in_payload::InPayload;
use crate::type_level::bool::Yes;
use crate::type_level::never::ruled_out;
use crate::type_level::probe::Inferable;

pub fn slice_step<B, Item>(_: &B) -> IfList<B, Item> {
    IfList::NEW
}

probes!([B, Item] IfList => OtherwiseNative);

/// A list on the heap, or a reference to one.
pub trait List<Item> {}

impl<Item> List<Item> for Vec<Item> {}
impl<Item> List<Item> for Box<[Item]> {}
impl<Item, T: List<Item>> List<Item> for &T {}
impl<Item, T: List<Item>> List<Item> for &mut T {}

impl<B: List<Item>, Item> IfList<B, Item> {
    pub fn __step(&self) -> InList<Item> {
        InList::NEW
    }
}

impl<B> OtherwiseNative<B, ()> {
    pub fn __step(&self) -> InPayload<B> {
        InPayload::NEW
    }
}

impl<T> InPayload<T> {
    #[inline(always)]
    pub fn __split<const N: usize, B>(self, field: B, _before: usize) -> (B, LeftInPlace) {
        (field, LeftInPlace)
    }
}

inferable!(
    /// The step into a `Vec<Item>` or a `Box<[Item]>`.
    InList<Item>
);

impl<Item> FieldStep for InList<Item> {
    type IsNested = Yes;
}

impl<Item> InList<Item> {
    pub fn __sample<'a>(self) -> &'a [Item] {
        ruled_out()
    }

    /// Generated code passes a reference to the field, which deref coercion turns into a slice.
    #[inline(always)]
    pub fn __peek(self, items: &[Item]) -> Option<&[Item]> {
        Some(items)
    }

    /// Opens a list for a pattern that names `N` items, of which `before` come before its `..`.
    #[inline]
    pub fn __split<const N: usize, B: SplitsList<N>>(self, list: B, before: usize) -> B::Parts {
        list.split(before)
    }
}

pub trait SplitsList<const N: usize> {
    /// A pair: the value that the pattern is matched against, and a [`LeftInPlace`] or [`TakenOut`] that
    /// says where the items of the pattern's `..` are.
    type Parts;

    fn split(self, before: usize) -> Self::Parts;
}

// A pattern can move items out of an array but not out of a slice, so the named items are put in an array.
impl<T, const N: usize> SplitsList<N> for Vec<T> {
    type Parts = ([T; N], TakenOut<T>);

    #[inline]
    fn split(mut self, before: usize) -> Self::Parts {
        let between = self.len() - N;
        self[..before + between].rotate_left(before);
        let mut named = self.drain(between..);
        let items = core::array::from_fn(|_| named.next().unwrap_or_else(|| ruled_out()));
        drop(named);
        (items, TakenOut(self))
    }
}

impl<T, const N: usize> SplitsList<N> for Box<[T]> {
    type Parts = ([T; N], TakenOut<T>);

    #[inline]
    fn split(self, before: usize) -> Self::Parts {
        self.into_vec().split(before)
    }
}

macro_rules! borrowed_lists {
    ($($list:ty => $slice:ty;)*) => {$(
        impl<'a, T, const N: usize> SplitsList<N> for $list {
            type Parts = ($slice, LeftInPlace);

            #[inline]
            fn split(self, _: usize) -> Self::Parts {
                (self, LeftInPlace)
            }
        }
    )*};
}

borrowed_lists! {
    &'a Vec<T> => &'a [T];
    &'a Box<[T]> => &'a [T];
    &&'a Vec<T> => &'a [T];
    &&'a Box<[T]> => &'a [T];
    &'a mut Vec<T> => &'a mut [T];
    &'a mut Box<[T]> => &'a mut [T];
}

/// Says that the items of a `..` are still in the list, so what the pattern binds for them is right.
pub struct LeftInPlace;

impl LeftInPlace {
    #[inline(always)]
    pub fn __or<Found>(self, found: Found) -> Found {
        found
    }
}

/// The items of a `..`, taken out of an owned list. The pattern binds an empty array for them, and `__or`
/// replaces that with these.
pub struct TakenOut<T>(Vec<T>);

impl<T> TakenOut<T> {
    #[inline(always)]
    pub fn __or(self, _: [T; 0]) -> Vec<T> {
        self.0
    }
}
