//! Changing the type of an enum in its box, by moving only what its variant holds.
//!
//! Why this is sound: a variant of one field owns nothing but that field. So once an arm has read the field, the
//! box holds no value, and in a panic [`Refill`] frees it without dropping any. The arm then writes a whole value
//! of the new type. Neither enum's layout is assumed: rustc reads one and writes the other.

use alloc::boxed::Box;
use core::mem::{self, MaybeUninit};
use core::ptr;

use super::{Stored, layouts_agree};

/// Whether to use [`map_variants`]. A node of up to 128 bytes is faster to copy whole, in a few instructions.
pub const fn pays_off<Old, New>() -> bool {
    layouts_agree::<Old, New>() && size_of::<Old>() > 128
}

/// The allocation of a [`Stored`] whose node changes from an `N` to an `M`. Dropping a `Refill` frees the
/// memory, and drops neither node.
pub struct Refill<N, M, B> {
    pub old: *const N,
    pub new: *mut M,
    stored: *mut Stored<M, B>,
}

impl<N, M, B> Refill<N, M, B> {
    #[inline(always)]
    pub fn begin<A>(mut stored: Box<Stored<N, A>>) -> Self {
        assert!(const { layouts_agree::<Stored<N, A>, Stored<M, B>>() });
        stored.annotation = None;
        let old = Box::into_raw(stored);
        let new = old as *mut Stored<M, B>;
        // SAFETY: the allocation has the layout of both types, so both fields are in it.
        unsafe {
            Self {
                old: &raw const (*old).node,
                new: &raw mut (*new).node,
                stored: new,
            }
        }
    }

    /// # Safety
    ///
    /// An `M` has been written to `new`.
    #[inline(always)]
    pub unsafe fn finish(self) -> Box<Stored<M, B>> {
        let stored = self.stored;
        mem::forget(self);
        // SAFETY: the memory came from a box of this layout, and now both fields hold a value.
        unsafe {
            ptr::write(&raw mut (*stored).annotation, None);
            Box::from_raw(stored)
        }
    }
}

/// This runs only in a panic, since `finish` forgets the `Refill`.
impl<N, M, B> Drop for Refill<N, M, B> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: the memory came from a box of this layout, and `MaybeUninit` drops nothing.
        let _memory = unsafe { Box::from_raw(self.stored as *mut MaybeUninit<Stored<M, B>>) };
    }
}

/// Maps the node of `$stored`, a boxed [`Stored`], by one function for each variant of the enum `$sum`.
/// The annotation is dropped. It panics unless the layouts of the two boxes agree.
macro_rules! map_variants {
    ($stored:ident, $context:ident, $sum:ident { $($variant:ident: $map:path,)* }) => {{
        let refill = $crate::pointer::in_place::Refill::begin($stored);
        // SAFETY: see the module's comment. The `ref` pattern does not compile unless `old` points at the
        // enum itself. `case` is not used after it is read, so the write may overlap it.
        #[allow(unsafe_code)]
        unsafe {
            match *refill.old {
                $($sum::$variant(ref case) => {
                    core::ptr::write(refill.new, $sum::$variant($map(core::ptr::read(case), $context)))
                })*
            }
            refill.finish()
        }
    }};
}

pub(crate) use map_variants;
