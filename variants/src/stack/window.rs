//! The stack check. The *window* is the range of stack addresses at which enough stack is known to be left.
//!
//! Each thread caches its window, because measuring the stack at every node would be slow.

use std::cell::Cell;

use super::job::Job;
use super::segment;
use crate::pointer::stack_pointer::frame_address;

/// The bytes kept free for the code between two checks: 128 KiB for the user's code, and the rest for the
/// library's.
const RESERVE: usize = (128 + 32 + 16) * 1024;
/// The bytes beyond the reserve that a stack is assumed to have if it cannot be measured. This applies only
/// where segments are not kept, since switching to one is slow there.
const ASSUMED: usize = 32 * 1024;

/// The addresses from `floor` to `floor + len`. The window has an upper end too, so that a stack to which
/// other code has switched is seen to be outside it.
#[derive(Clone, Copy, PartialEq)]
struct Window {
    floor: usize,
    len: usize,
}

impl Window {
    const NONE: Self = Self { floor: 0, len: 0 };
}

std::thread_local! {
    static WINDOW: Cell<Window> = const { Cell::new(Window::NONE) };
}

/// Whether the reserve, and `extra` bytes more, are left.
#[inline(always)]
pub(crate) fn has_room(extra: usize) -> bool {
    let window = WINDOW.get();
    let above_floor = frame_address().wrapping_sub(window.floor);
    above_floor < window.len && above_floor >= extra
}

/// The bytes that are left of the current stack, if that can be known.
pub(super) fn measure_thread() -> Option<usize> {
    let remaining = stacker::remaining_stack()?;
    // stacker gives the distance to the limit of the thread's own stack, even when this code runs on a
    // coroutine's. If a thread-local lies within that distance, it spans more than one stack and is no use.
    let local = WINDOW.with(|window| core::ptr::from_ref(window).addr());
    (frame_address().wrapping_sub(local) >= remaining).then_some(remaining)
}

/// Puts back the window that was open before `own`.
struct RestoreWindow {
    outer: Window,
    own: Window,
}

impl Drop for RestoreWindow {
    fn drop(&mut self) {
        // Coroutines can finish in any order, and `outer` may then describe a stack that is gone.
        let is_in_order = WINDOW.get() == self.own;
        WINDOW.set(if is_in_order {
            self.outer
        } else {
            Window::NONE
        });
    }
}

/// Opens a window and runs `job` in it: on the current stack if `measure` finds enough room there, and
/// otherwise on a segment.
pub(super) fn open(measure: fn() -> Option<usize>, extra: usize, job: &mut dyn Job) {
    let Window { floor, len } = WINDOW.get();
    // A stack that already has a window is not measured again. It may be a segment, whose size only this
    // module knows.
    let is_used_up =
        len > 0 && frame_address().wrapping_sub(floor.wrapping_sub(RESERVE)) < RESERVE + len;
    let remaining = match is_used_up {
        true => 0,
        false => measure().unwrap_or(if segment::IS_KEPT {
            0
        } else {
            RESERVE + ASSUMED
        }),
    };
    if remaining > RESERVE.saturating_add(extra) {
        return enter(remaining, job);
    }
    segment::run(extra, &mut |size| enter(size, job));
}

fn enter(remaining: usize, job: &mut dyn Job) {
    let len = remaining - RESERVE;
    let floor = frame_address().saturating_sub(len);
    let own = Window { floor, len };
    let outer = WINDOW.replace(own);
    let _restore = RestoreWindow { outer, own };
    job.run();
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Recurses as the library does, and visits a leaf before going deeper.
    fn descend(measure: fn() -> Option<usize>, levels: usize, leaves: usize) -> usize {
        let mut visited = 1;
        let mut visit = || {
            core::hint::black_box([0_u8; 512]);
            if levels > 0 {
                visited += (0..leaves).map(|_| descend(measure, 0, 0)).sum::<usize>();
                visited += descend(measure, levels - 1, leaves);
            }
        };
        if has_room(0) {
            visit()
        } else {
            open(measure, 0, &mut visit)
        }
        visited
    }

    fn segments_mapped(stack: usize, work: fn()) -> usize {
        let thread = std::thread::Builder::new()
            .stack_size(stack)
            .spawn(move || {
                work();
                segment::MAPPED.get()
            });
        thread.unwrap().join().unwrap()
    }

    #[test]
    fn a_stack_that_cannot_be_measured_maps_one_segment_for_all_operations() {
        let work = || (0..1000).for_each(|_| assert_eq!(descend(|| None, 1, 1), 3));
        assert_eq!(segments_mapped(1 << 20, work), 1);
    }

    #[test]
    fn a_stack_that_cannot_be_measured_takes_any_depth() {
        let work = || assert_eq!(descend(|| None, 100_000, 0), 100_001);
        assert!(segments_mapped(1 << 16, work) > 1);
    }

    #[test]
    fn a_small_thread_maps_one_segment_for_all_operations() {
        let work = || (0..1000).for_each(|_| assert_eq!(descend(|| Some(100 << 10), 1, 1), 3));
        assert_eq!(segments_mapped(1 << 17, work), 1);
    }

    #[test]
    fn wide_nodes_at_the_end_of_a_stack_share_a_segment() {
        let work = || assert_eq!(descend(measure_thread, 3000, 50), 3000 * 51 + 1);
        assert!(segments_mapped(300 << 10, work) <= 2);
    }

    #[test]
    #[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
    fn a_coroutine_above_the_thread_is_not_taken_for_it() {
        // Mapped first, so it lies above the stack of the thread.
        let stack = corosensei::stack::DefaultStack::new(1 << 20).unwrap();
        let work = || corosensei::on_stack(stack, || descend(measure_thread, 50_000, 0));
        assert_eq!(std::thread::spawn(work).join().unwrap(), 50_001);
    }

    #[test]
    #[cfg(all(target_os = "linux", target_arch = "x86_64"))]
    fn coroutines_that_finish_out_of_order_leave_no_window_on_a_stack_that_is_gone() {
        let start = || {
            corosensei::Coroutine::<(), (), ()>::new(|yielder, ()| {
                open(|| None, 0, &mut || yielder.suspend(()))
            })
        };
        let mut coroutines = [start(), start()];
        for index in [0, 1, 0, 1] {
            coroutines[index].resume(());
        }
        assert!(coroutines.iter().all(|it| it.done()) && WINDOW.get() == Window::NONE);
    }
}
