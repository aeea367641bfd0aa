//! The box that a term owns, and reuse of allocations. This is the library's only unsafe code.
//!
//! It is needed for five things. Safe code could do each only at a cost, which `docs/performance.md` measures:
//!
//! - A term's box checks the stack before it is dropped, so it needs a `Drop` impl. Safe code can move out of such
//!   a type only through an `Option`. That uses up the pointer's niche, and so widens every optional child.
//! - A pass puts a node, a `Box` or a `Vec` back into the allocation that it came from, although the type
//!   has changed.
//! - A pass moves only the bytes of the case that a wide node holds, where safe code would copy as many as
//!   the largest case has.
//! - A pass from `L` to `L` takes a child out of its place, and needs something to leave there. It leaves a
//!   *hole*: a `Pointer` that owns nothing.
//! - `stack_pointer.rs` reads a register, which speeds up the stack check.
//!
//! Why this is sound. `Stored`'s alignment leaves the two lowest bits of its address free. Without those
//! bits, the address in a `Pointer` is either null (a hole) or that of a `Box` that the `Pointer` owns.
//! Only `live` gives the address out, and it panics on a hole. `take` and `drop` each end the `Pointer`, so
//! the box is rebuilt only once.
//!
//! An allocation changes type only when size and alignment agree, and only while it holds no value: the old
//! value is read as its own type, and the new one is written as its own. No value is cast.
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

/// What a term's box holds. The alignment frees two bits of its address for the mark.
#[repr(align(4))]
pub struct Stored<N, A> {
    pub node: N,
    pub annotation: Option<A>,
}

/// Owns a boxed [`Stored`], or is a hole. A hole stands in for a term that has been taken out of its place, or for
/// one in a tree that is about to be dropped. If the annotation type `A` has values, the pointer also keeps a
/// *mark* from 0 to 3 in its lowest bits, whose meaning is up to the caller (see `term/mark.rs`).
///
/// It has no `PhantomData`, because its `Drop` impl already makes the borrow checker require all that `N`
/// and `A` borrow. A `PhantomData` would only make the borrow checker walk through the whole language.
pub struct Pointer<N, A>(NonNull<Stored<N, A>>);

const MARK: usize = 0b11;
/// The address of a hole, mark bits included. `set_mark` refuses a hole, so this is the only address that
/// is null once its mark is removed.
const HOLE: usize = 1;

// These auto traits are implemented by hand. The automatic impls would go through several more types for
// each sort, and so reach rustc's recursion limit in a language of ten sorts.
// SAFETY: a `Pointer` is a `Box` of an `N` and an `Option<A>`, which is `Send` under these bounds.
unsafe impl<N: Send, A: Send> Send for Pointer<N, A> {}
// SAFETY: a `Pointer` is a `Box` of an `N` and an `Option<A>`, which is `Sync` under these bounds.
unsafe impl<N: Sync, A: Sync> Sync for Pointer<N, A> {}
impl<N: UnwindSafe, A: UnwindSafe> UnwindSafe for Pointer<N, A> {}
impl<N: RefUnwindSafe, A: RefUnwindSafe> RefUnwindSafe for Pointer<N, A> {}
impl<N, A> Unpin for Pointer<N, A> {}

#[cold]
fn hole_was_read() -> ! {
    unreachable!("variants: a term was read after a pass gave it up")
}

/// The address of the box, without the mark. It panics on a hole. This is a macro around a function that is
/// not generic, because a method would be compiled again for each language.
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

/// Drops the box without checking the stack, and leaves a hole. `drop` has `make_room` call this.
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
    // If this were inlined, the drop glue of the whole language would be copied into every codegen unit.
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
