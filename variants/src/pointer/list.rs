//! Mapping a `Vec` to one of another type, in the same buffer.
//!
//! A pass compiles this code once for each type of list, and a real AST has about a hundred. So the code
//! calls as few generic functions as it can, and avoids even those of std.

use alloc::vec::Vec;
use core::ptr;

use super::layouts_agree;
use crate::stack::job::Job;
use crate::stack::{frame_bytes, grow, has_room, make_room};

/// Applies `f` to each item. The buffer is kept if the new items fit it exactly.
///
/// This checks the stack, because an item may hold another list with no term in between to check it.
#[inline]
pub fn map_vec<A, B, C>(items: Vec<A>, context: &mut C, f: fn(A, &mut C) -> B) -> Vec<B> {
    let frame = const { frame_bytes(size_of::<A>() + size_of::<B>(), 0) };
    if const { !layouts_agree::<A, B>() } {
        if !has_room(frame) {
            return grow(frame, || map_vec(items, context, f));
        }
        return map_to_new_buffer(items, context, f);
    }
    let (start, len, capacity) = items.into_raw_parts();
    let mut buffer = HalfMapped {
        start,
        done: 0,
        len,
        capacity,
        context,
        f,
    };
    if len == 0 || has_room(frame) {
        buffer.run();
    } else {
        make_room(frame, &mut buffer);
    }
    // SAFETY: `A` and `B` have the same layout, so the buffer suits a `Vec<B>`, and each of its first `len`
    // places holds a `B`. As all items are done, `HalfMapped` no longer owns the buffer.
    unsafe { Vec::from_raw_parts(start as *mut B, len, capacity) }
}

fn map_to_new_buffer<A, B, C>(items: Vec<A>, context: &mut C, f: fn(A, &mut C) -> B) -> Vec<B> {
    let mut mapped = Vec::with_capacity(items.len());
    for item in items {
        mapped.push(f(item, context));
    }
    mapped
}

/// A buffer in the middle of being mapped: its first `done` places hold a `B`, and the others up to `len`
/// an `A`. This struct owns the buffer until all items are done.
struct HalfMapped<'c, A, B, C> {
    start: *mut A,
    done: usize,
    len: usize,
    capacity: usize,
    context: &'c mut C,
    f: fn(A, &mut C) -> B,
}

/// The address of the item with this index. It counts in bytes, because `add` on a `*mut A` would be
/// compiled again for each `A`.
macro_rules! item_at {
    ($buffer:ident, $index:expr) => {
        ($buffer.start as *mut u8).add($index * const { size_of::<A>() }) as *mut A
    };
}

impl<A, B, C> Job for HalfMapped<'_, A, B, C> {
    #[inline]
    fn run(&mut self) {
        let (f, len) = (self.f, self.len);
        while self.done < len {
            // SAFETY: the place is in the buffer and holds an `A`, which is read once. The place also has
            // the layout of a `B`. While `f` runs it holds neither, which is what `drop` expects.
            unsafe {
                let place = item_at!(self, self.done);
                ptr::write(place as *mut B, f(ptr::read(place), self.context));
            }
            self.done += 1;
        }
    }
}

/// Cleans up if `f` has panicked on the item at `done`. Otherwise all items are done, and this does nothing.
impl<A, B, C> Drop for HalfMapped<'_, A, B, C> {
    #[inline]
    fn drop(&mut self) {
        if self.done == self.len {
            return;
        }
        // SAFETY: the places before `done` hold a `B` each, and those after it an `A`. The `Vec` drops
        // the `B`s and frees the buffer, after the loop has dropped the `A`s.
        unsafe {
            let _mapped = Vec::from_raw_parts(self.start as *mut B, self.done, self.capacity);
            for index in self.done + 1..self.len {
                ptr::drop_in_place(item_at!(self, index));
            }
        }
    }
}
