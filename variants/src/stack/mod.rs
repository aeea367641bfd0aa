//! Growing the stack on demand, so that recursion is safe on terms of any depth.
//!
//! Recursive code asks `has_room` at each level, and continues on a new stack if the answer is no. Miri
//! cannot switch stacks, so under Miri this module behaves as if the `stack` feature were off.

pub(crate) mod job;
#[cfg(all(feature = "stack", not(miri)))]
mod segment;
#[cfg(all(feature = "stack", not(miri)))]
mod window;

use self::job::Job;

/// Runs `f`, on a fresh piece of stack if the current one is nearly used up.
///
/// Wrap the body of a recursive function in this, and it is safe on terms of any depth, as the
/// library's own operations are. `f` may use 128 KiB before it calls `with_stack` again. Without
/// the `stack` feature, or under Miri, this only calls `f`.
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
    if has_room(0) { f() } else { grow(0, f) }
}

/// Estimates the stack that one level of a traversal needs, beyond what every check leaves free anyway. The
/// level moves values of `size` bytes through a `match` of `arms` arms, and an unoptimized frame holds
/// several copies of the value for each arm.
pub(crate) const fn frame_bytes(size: usize, arms: usize) -> usize {
    const ALWAYS_LEFT: usize = 32 * 1024;

    (size.saturating_mul(40 + 4 * arms)).saturating_sub(ALWAYS_LEFT)
}

/// As [`with_stack`], for an `f` that needs `Frame::BYTES` more stack than usual.
#[inline(always)]
pub(crate) fn with_frame<Frame: Sizing, R>(f: impl FnOnce() -> R) -> R {
    if !has_room(Frame::BYTES) {
        grow(Frame::BYTES, f)
    } else if const { Frame::IS_LARGE } {
        apart(f)
    } else {
        f()
    }
}

/// As [`with_frame`], where `$body` is the whole body of a recursive function, and `$again` calls that
/// function with the same arguments.
///
/// After growing the stack, this runs `$again` and not `$body`. A second use of `$body` would make an
/// optimized build compile all that is inlined into it twice.
macro_rules! recurse_with_frame {
    ($frame:ty, $again:expr, $body:expr) => {{
        use $crate::stack::{Sizing, apart, grow, has_room};

        if !has_room(<$frame>::BYTES) {
            grow(<$frame>::BYTES, || $again)
        } else if const { <$frame>::IS_LARGE } {
            apart(|| $body)
        } else {
            $body
        }
    }};
}

pub(crate) use recurse_with_frame;

/// A type that stands for the values that one level of a traversal moves, and says how much stack they take.
pub(crate) trait Sizing {
    /// The stack that the level needs, from [`frame_bytes`].
    const BYTES: usize;
    /// Whether the level must be called through [`apart`]. If it were inlined, its large frame would be
    /// allocated before the stack is checked.
    const IS_LARGE: bool = Self::BYTES > 128 * 1024;
}

impl<A: Sizing, B: Sizing> Sizing for (A, B) {
    const BYTES: usize = A::BYTES + B::BYTES;
}

/// Calls `f` in a stack frame of its own.
#[inline(never)]
pub(crate) fn apart<R>(f: impl FnOnce() -> R) -> R {
    f()
}

#[cfg(all(feature = "stack", not(miri)))]
pub(crate) use self::window::has_room;

#[cfg(any(not(feature = "stack"), miri))]
#[inline(always)]
pub(crate) fn has_room(_: usize) -> bool {
    true
}

/// Runs `f` where `has_room(extra)` holds, on a new stack if need be.
#[cold]
#[inline(never)]
pub(crate) fn grow<R>(extra: usize, f: impl FnOnce() -> R) -> R {
    let mut state = State::Waiting(f);
    make_room(extra, &mut state);
    match state {
        State::Done(result) => result,
        State::Waiting(_) | State::Running => unreachable!("the callback runs once"),
    }
}

enum State<F, R> {
    Waiting(F),
    Running,
    Done(R),
}

impl<F: FnOnce() -> R, R> Job for State<F, R> {
    fn run(&mut self) {
        if let Self::Waiting(f) = core::mem::replace(self, Self::Running) {
            *self = Self::Done(f());
        }
    }
}

/// As [`grow`], but not generic, so it is compiled once and not for each caller.
#[cold]
pub(crate) fn make_room(extra: usize, job: &mut dyn Job) {
    #[cfg(all(feature = "stack", not(miri)))]
    window::open(window::measure_thread, extra, job);
    #[cfg(any(not(feature = "stack"), miri))]
    {
        let _ = extra;
        job.run();
    }
}
