//! Running on a *segment*: an extra stack that this library has allocated.
//!
//! Where the platform allows it (`IS_KEPT`), each thread keeps the segment that it used last. Crossing the
//! end of a stack again and again then costs a switch each time, but no system call.

const LEAST_SIZE: usize = 4 * 1024 * 1024;
/// A segment of this size is for one rare job. It is not kept, since its pages would stay in memory.
const HUGE: usize = 256 * 1024 * 1024;
/// The bytes of a segment that the switch itself uses, before the callback starts.
const OVERHEAD: usize = 16 * 1024;

#[cfg(test)]
std::thread_local! {
    pub(super) static MAPPED: std::cell::Cell<usize> = const { std::cell::Cell::new(0) };
}

/// Runs `f` on a segment with room for several levels that each need `extra` bytes. `f` is given the number
/// of bytes that it may use.
pub(super) fn run(extra: usize, f: &mut dyn FnMut(usize)) {
    let further_levels = extra.saturating_mul(3).min(HUGE);
    platform::switch(extra.saturating_add(LEAST_SIZE + further_levels), f);
}

pub(super) use self::platform::IS_KEPT;

// `Cargo.toml` has the same condition, for the dependency on `corosensei`.
core::cfg_select! {
    any(
        all(any(unix, windows), any(target_arch = "x86_64", target_arch = "x86")),
        all(unix, any(target_arch = "aarch64", target_arch = "riscv64", target_arch = "loongarch64")),
        all(unix, target_arch = "arm", not(target_vendor = "apple")),
    ) => {
        mod platform {
            use std::cell::Cell;

            use corosensei::stack::DefaultStack;

            pub const IS_KEPT: bool = true;

            std::thread_local! {
                static SPARE: Cell<Option<(usize, DefaultStack)>> = const { Cell::new(None) };
            }

            pub fn switch(wanted: usize, f: &mut dyn FnMut(usize)) {
                // This uses `try_with`, since a term may be dropped after the thread's locals have been destroyed.
                let spare = SPARE.try_with(Cell::take).ok().flatten();
                let (size, mut stack) = spare.filter(|(size, _)| *size >= wanted).unwrap_or_else(|| {
                    #[cfg(test)]
                    super::MAPPED.set(super::MAPPED.get() + 1);
                    (wanted, DefaultStack::new(wanted).expect("there is memory for more stack"))
                });
                corosensei::on_stack(&mut stack, || f(size - super::OVERHEAD));
                if size < super::HUGE {
                    _ = SPARE.try_with(|spare| spare.set(Some((size, stack))));
                }
            }
        }
    }
    _ => {
        mod platform {
            pub const IS_KEPT: bool = false;

            pub fn switch(size: usize, f: &mut dyn FnMut(usize)) {
                stacker::grow(size, || f(size - super::OVERHEAD));
            }
        }
    }
}
