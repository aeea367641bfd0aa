//! Two instructions that safe Rust cannot ask for. Neither reads or writes memory. They are used on
//! x86-64, where they have been measured, and other targets do without.

core::cfg_select! {
    all(target_arch = "x86_64", target_pointer_width = "64", target_feature = "sse", not(miri)) => {
        /// An address in or beside the current stack frame.
        ///
        /// Safe code can only take the address of a local. That keeps the optimizer from turning the
        /// last recursive call of the user's function into a loop.
        #[cfg(feature = "stack")]
        #[inline(always)]
        pub(crate) fn frame_address() -> usize {
            let address: usize;
            // SAFETY: the instruction copies the stack pointer to its output, and does nothing else.
            unsafe {
                core::arch::asm!("mov {}, rsp", out(reg) address, options(nomem, nostack, preserves_flags));
            }
            address
        }

        /// Starts to bring the memory at `address` into the cache.
        #[inline(always)]
        pub(super) fn prefetch(address: *const i8) {
            use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};

            // SAFETY: the target has SSE, and the instruction is a hint that accepts any address.
            unsafe { _mm_prefetch::<_MM_HINT_T0>(address) }
        }
    }
    _ => {
        #[cfg(all(feature = "stack", not(miri)))]
        #[inline(always)]
        pub(crate) fn frame_address() -> usize {
            let local = core::mem::MaybeUninit::<u8>::uninit();
            local.as_ptr().addr()
        }

        #[inline(always)]
        pub(super) fn prefetch(_: *const i8) {}
    }
}
