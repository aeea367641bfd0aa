//! Growing the stack on demand.

/// Runs `f`, on a fresh piece of stack if the current one is nearly used up.
///
/// Wrap the body of a recursive function in this, and it is safe on terms of any depth, as the
/// library's own operations are. `f` may use 128 KiB before it calls `with_stack` again. Without
/// the `stack` feature, this only calls `f`.
///
/// ```
#[doc = example_cases!()]
/// fn eval(term: &Fix<Arith>) -> i64 {
///     with_stack(|| cases!(match term {
///         Const(n) => *n,
///         Plus(a, b) => eval(a) + eval(b),
///     }))
/// }
/// assert_eq!(eval(&one_plus_two()), 3);
/// ```
#[inline(always)]
pub fn with_stack<R>(f: impl FnOnce() -> R) -> R {
    #[cfg(feature = "stack")]
    if !window::has_room() {
        return window::open(f);
    }
    f()
}

/// Asking stacker at every node is slow, so the addresses known to be safe are cached per thread.
#[cfg(feature = "stack")]
mod window {
    use std::cell::Cell;

    /// What is left for the code between two checks.
    const RESERVE: usize = 128 * 1024;
    /// Given up after a segment is allocated at the edge, so that the siblings of that node run in
    /// place. Otherwise a wide node there would map a segment per child.
    const SLACK: usize = 16 * 1024;
    const RETREATS: usize = 4;
    const SEGMENT: usize = 4 * 1024 * 1024;

    /// A range with two ends, so that a stack that someone else switched to is seen as outside it.
    #[derive(Clone, Copy)]
    struct Window {
        floor: usize,
        len: usize,
        retreats: usize,
    }

    std::thread_local! {
        static WINDOW: Cell<Window> = const { Cell::new(Window { floor: 0, len: 0, retreats: 0 }) };
    }

    #[inline(always)]
    fn here() -> usize {
        let marker = core::mem::MaybeUninit::<u8>::uninit();
        marker.as_ptr().addr()
    }

    #[inline(always)]
    pub(super) fn has_room() -> bool {
        let window = WINDOW.get();
        here().wrapping_sub(window.floor) < window.len
    }

    #[cold]
    #[inline(never)]
    pub(super) fn open<R>(f: impl FnOnce() -> R) -> R {
        let (mut f, mut result) = (Some(f), None);
        open_for(&mut || result = f.take().map(|f| f()));
        result.expect("the callback runs once")
    }

    struct Restore(Window);

    impl Drop for Restore {
        fn drop(&mut self) {
            WINDOW.set(self.0);
        }
    }

    // Not generic, so that stacker is compiled into a user's crate once.
    fn open_for(f: &mut dyn FnMut()) {
        let mut outer = Restore(WINDOW.get());
        if measure() {
            return f();
        }
        let window = &mut outer.0;
        if window.retreats > 0 {
            window.floor -= SLACK;
            window.len += SLACK;
            window.retreats -= 1;
        }
        stacker::grow(SEGMENT, || {
            measure();
            f();
        });
    }

    /// Sets the window for the current stack, unless too little of it is left.
    fn measure() -> bool {
        let remaining = stacker::remaining_stack().unwrap_or(0);
        let len = remaining.saturating_sub(RESERVE + RETREATS * SLACK);
        let floor = here().saturating_sub(len);
        WINDOW.set(Window {
            floor,
            len,
            retreats: RETREATS,
        });
        len > SLACK
    }
}
