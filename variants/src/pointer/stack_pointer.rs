//! Finding out how deep the stack is now.

/// An address in or beside the current stack frame.
///
/// Safe code can only take the address of a local. That keeps the optimizer from turning the last recursive
/// call of the user's function into a loop. So this reads the stack pointer register instead on x86-64,
/// where the gain has been measured.
#[inline(always)]
pub(crate) fn frame_address() -> usize {
    core::cfg_select! {
        all(target_arch = "x86_64", target_pointer_width = "64") => {{
            let address: usize;
            // SAFETY: the instruction copies the stack pointer to its output, and does nothing else.
            unsafe {
                core::arch::asm!("mov {}, rsp", out(reg) address, options(nomem, nostack, preserves_flags));
            }
            address
        }}
        _ => {{
            let local = core::mem::MaybeUninit::<u8>::uninit();
            local.as_ptr().addr()
        }}
    }
}
