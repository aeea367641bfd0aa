//! The box that a term owns. This is the library's only unsafe code.
//!
//! Two things have no safe equivalent that is free, and `docs/performance.md` measures both:
//!
//! - A box that drops under [`with_stack`] needs `Drop`, and safe code moves out of such a type only
//!   through an `Option`. That uses up the pointer's niche, and so widens every optional child.
//! - A pass puts the node that it carries over into the allocation that it came from, although the
//!   node's type has changed.
//!
//! Why it is sound: the field of a `Pointer` is a live `Box` from construction until `drop` or
//! `take`, each of which ends the `Pointer` and runs at most once. A `Spare` is an ordinary
//! `Box<MaybeUninit<T>>`, so it frees its memory and never drops a `T`.
#![allow(unsafe_code)]

use alloc::boxed::Box;
use core::mem::{ManuallyDrop, MaybeUninit};

use crate::stack::with_stack;

pub struct Pointer<T>(ManuallyDrop<Box<T>>);

/// The allocation that a value was moved out of.
pub struct Spare<T>(Box<MaybeUninit<T>>);

// The automatic impls go through four more types for each sort, and so reach rustc's recursion limit
// in a language of ten sorts.
// SAFETY: a `Pointer` is a `Box`, which is `Send` under this bound.
unsafe impl<T: Send> Send for Pointer<T> {}
// SAFETY: a `Pointer` is a `Box`, which is `Sync` under this bound.
unsafe impl<T: Sync> Sync for Pointer<T> {}

impl<T> Pointer<T> {
    #[inline]
    pub fn new(value: T) -> Self {
        Self(ManuallyDrop::new(Box::new(value)))
    }

    #[inline]
    pub fn get(&self) -> &T {
        &self.0
    }

    #[inline]
    pub fn get_mut(&mut self) -> &mut T {
        &mut self.0
    }

    #[inline]
    pub fn take(self) -> (T, Spare<T>) {
        let mut this = ManuallyDrop::new(self);
        // SAFETY: the box is live, and `this` is neither dropped nor used again.
        let raw = Box::into_raw(unsafe { ManuallyDrop::take(&mut this.0) });
        // SAFETY: `raw` owns an initialized `T`, which is read once. `MaybeUninit<T>` has the layout
        // of `T` and no destructor.
        unsafe { (raw.read(), Spare(Box::from_raw(raw.cast()))) }
    }
}

impl<T> Spare<T> {
    /// Boxes `value`, in this allocation if it fits exactly.
    #[inline]
    pub fn refill<U>(self, value: U) -> Pointer<U> {
        if const { size_of::<T>() != size_of::<U>() || align_of::<T>() != align_of::<U>() } {
            drop(self);
            return Pointer::new(value);
        }
        // SAFETY: the memory came from a `Box` with the layout of `U`, and any bytes are a valid
        // `MaybeUninit<U>`.
        let spare: Box<MaybeUninit<U>> = unsafe { Box::from_raw(Box::into_raw(self.0).cast()) };
        Pointer(ManuallyDrop::new(Box::write(spare, value)))
    }
}

impl<T> Drop for Pointer<T> {
    fn drop(&mut self) {
        // SAFETY: the box is live, and nothing uses the field after `drop`.
        let owned = unsafe { ManuallyDrop::take(&mut self.0) };
        with_stack(|| drop(owned));
    }
}
