//! The box that a term owns, and reuse of allocations. This is the library's only unsafe code.
//!
//! Each of these has no safe equivalent that is free, and `docs/performance.md` measures them:
//!
//! - A box that checks the stack before it drops needs `Drop`, and safe code moves out of such a
//!   type only through an `Option`. That uses up the niche, and so widens every optional child.
//! - A pass puts a node, a `Box` or a `Vec` back into the allocation that it came from, although the
//!   type has changed.
//! - Of a wide node it moves only the case, where safe code would copy the size of the largest one.
//! - A pass from `L` to `L` takes a child out of its place, and needs something to leave there.
//! - `stack_pointer.rs` reads a register, which speeds up the stack check.
//!
//! Why it is sound. Without its two lowest bits, which `Stored`'s alignment leaves free, the address in a
//! `Pointer` is null or that of a `Box` that the `Pointer` owns. Only `live` gives it out, and
//! panics on null. `take` and `drop` each end the `Pointer`, so the box is rebuilt once. An
//! allocation changes type only when size and alignment agree, and only while it holds no value:
//! a value is read as its own type, and the new one is written as its own. No value is cast.
#![allow(unsafe_code)]

pub(crate) mod census;
#[cfg(any(test, not(debug_assertions)))]
pub(crate) mod in_place;
pub(crate) mod list;
#[cfg(all(feature = "stack", not(miri)))]
pub(crate) mod stack_pointer;
#[cfg(test)]
mod tests;

use alloc::boxed::Box;
use core::mem::{self, MaybeUninit};
use core::num::NonZero;
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::ptr::{self, NonNull};

use self::census::Counted;
use crate::stack::job::Job;
use crate::stack::{has_room, make_room};

#[repr(align(4))]
pub struct Stored<N, A> {
    pub node: N,
    pub annotation: Option<A>,
}

/// Owns a [`Stored`], or is a *hole*: what stands for a term in a tree that is about to be dropped.
/// If `A` has values, it also has a *mark* from 0 to 3, whose meaning is up to the caller.
///
/// Its `Drop` already needs all that `N` and `A` borrow. A `PhantomData` would add only a walk through
/// the whole language to the borrow check.
pub struct Pointer<N, A>(NonNull<Stored<N, A>>);

const MARK: usize = 0b11;
/// The whole address of a hole. No other is null without its mark, since `set_mark` refuses a hole.
const HOLE: usize = 1;

// The automatic impls go through several more types for each sort, and so reach rustc's recursion
// limit in a language of ten sorts.
// SAFETY: a `Pointer` is a `Box` of these two, which is `Send` under these bounds.
unsafe impl<N: Send, A: Send> Send for Pointer<N, A> {}
// SAFETY: a `Pointer` is a `Box` of these two, which is `Sync` under these bounds.
unsafe impl<N: Sync, A: Sync> Sync for Pointer<N, A> {}
impl<N: UnwindSafe, A: UnwindSafe> UnwindSafe for Pointer<N, A> {}
impl<N: RefUnwindSafe, A: RefUnwindSafe> RefUnwindSafe for Pointer<N, A> {}
impl<N, A> Unpin for Pointer<N, A> {}

#[cold]
fn hole_was_read() -> ! {
    unreachable!("variants: a term was read after a pass gave it up")
}

/// The address of the box. Each method in between would be compiled again for each language.
macro_rules! live {
    ($pointer:ident) => {
        live($pointer.0.as_ptr() as *mut (), Self::HAS_MARK) as *mut Stored<N, A>
    };
}

#[inline(always)]
fn live(address: *mut (), has_mark: bool) -> *mut () {
    if address as usize == HOLE {
        hole_was_read();
    }
    match has_mark {
        true => address.map_addr(|address| address & !MARK),
        false => address,
    }
}

impl<N, A> Pointer<N, A> {
    const HAS_MARK: bool = size_of::<Option<A>>() > 0;

    const NO_BOX: NonNull<Stored<N, A>> = NonNull::without_provenance(NonZero::<usize>::MIN);

    pub const HOLE: Self = Self(Self::NO_BOX);

    #[inline(always)]
    pub fn new(stored: Box<Stored<N, A>>, counted: Counted) -> Self {
        mem::forget(counted);
        // SAFETY: a box is never null.
        Self(unsafe { NonNull::new_unchecked(Box::into_raw(stored)) })
    }

    #[inline(always)]
    pub fn get(&self) -> &Stored<N, A> {
        // SAFETY: the box is live, and borrowed as `self` is.
        unsafe { &*live!(self) }
    }

    #[inline(always)]
    pub fn get_mut(&mut self) -> &mut Stored<N, A> {
        // SAFETY: the box is live, and borrowed as `self` is.
        unsafe { &mut *live!(self) }
    }

    #[inline(always)]
    pub fn take(self) -> (Box<Stored<N, A>>, Counted) {
        let live = live!(self);
        mem::forget(self);
        // SAFETY: the box is live, and the pointer that owned it is gone.
        (unsafe { Box::from_raw(live) }, Counted::ALREADY)
    }

    #[inline(always)]
    pub fn mark(&self) -> usize {
        match Self::HAS_MARK {
            true => self.0.as_ptr() as usize & MARK,
            false => 0,
        }
    }

    #[inline(always)]
    pub fn set_mark(&mut self, mark: usize) {
        if const { Self::HAS_MARK } {
            let marked = live!(self).map_addr(|address| address | mark & MARK);
            // SAFETY: a live address is not null.
            self.0 = unsafe { NonNull::new_unchecked(marked) };
        }
    }
}

/// Drops the box, on whatever stack there is.
impl<N, A> Job for Pointer<N, A> {
    fn run(&mut self) {
        let live = live!(self);
        self.0 = Self::NO_BOX;
        drop(Counted::ALREADY);
        // SAFETY: the box is live, and the pointer that owned it is now a hole.
        let _owned = unsafe { Box::from_raw(live) };
    }
}

impl<N, A> Drop for Pointer<N, A> {
    // Or the drop glue of the whole language is copied into every codegen unit.
    #[inline(never)]
    fn drop(&mut self) {
        if self.0.as_ptr() as usize == HOLE {
        } else if has_room(0) {
            drop(Counted::ALREADY);
            // SAFETY: the box is live, and nothing uses the pointer after `drop`.
            let _owned = unsafe { Box::from_raw(live!(self)) };
        } else {
            make_room(0, self);
        }
    }
}

const fn layouts_agree<A, B>() -> bool {
    size_of::<A>() == size_of::<B>() && align_of::<A>() == align_of::<B>()
}

/// The allocation that a value was moved out of. It frees its memory, and never drops a `T`.
pub struct Spare<T>(Box<MaybeUninit<T>>);

impl<T> Spare<T> {
    #[inline(always)]
    pub fn split(boxed: Box<T>) -> (T, Self) {
        let raw = Box::into_raw(boxed);
        // SAFETY: `raw` owns an initialized `T`, which is read once. `MaybeUninit<T>` has the layout
        // of `T` and no destructor.
        unsafe {
            (
                ptr::read(raw),
                Self(Box::from_raw(raw as *mut MaybeUninit<T>)),
            )
        }
    }

    /// Boxes `value`, in this allocation if it fits exactly.
    #[inline(always)]
    pub fn refill<U>(self, value: U) -> Box<U> {
        if const { layouts_agree::<T, U>() } {
            let raw = Box::into_raw(self.0) as *mut U;
            // SAFETY: the memory came from a `Box` with the layout of `U`, and holds no value.
            unsafe {
                ptr::write(raw, value);
                Box::from_raw(raw)
            }
        } else {
            drop(self);
            Box::new(value)
        }
    }
}
