//! Panics for two mistakes that no type can rule out, and that would otherwise silently give a wrong
//! result: running a joined pass by itself, and recovering from an error after a `#[leave]` was skipped.
//!
//! Each call of `run` has a driver of its own, with the user's code in between, so the checks keep their
//! state in thread-locals. Without `std` there are no thread-locals, and nothing is reported.

use core::any::type_name;

#[cfg(feature = "std")]
use core::cell::Cell;

/// Identifies a pass and its two languages, by the name of their types. It goes by type and not by value,
/// because running a copy of a joined pass would skip the other passes too.
type Instance = fn() -> &'static str;

#[cfg(feature = "std")]
std::thread_local! {
    static RUNNING_JOINED: Cell<Option<Instance>> = const { Cell::new(None) };
    static LEAVE_SKIPPED: Cell<bool> = const { Cell::new(false) };
}

/// Calls `Cell::replace` on one of the thread-locals above. Without `std`, it gives `$otherwise`.
macro_rules! replace {
    ($local:ident, $value:expr, $otherwise:expr) => {{
        #[cfg(feature = "std")]
        let old = $local.replace($value);
        #[cfg(not(feature = "std"))]
        let (_, old) = ($value, $otherwise);
        old
    }};
}

/// While this lives, a handler or a hook of a joined pass is running.
pub(super) struct InJoin(Option<Instance>);

impl InJoin {
    #[inline]
    pub(super) fn begin<P, L, M>(_: &P) -> Self {
        Self(replace!(
            RUNNING_JOINED,
            Some(type_name::<(P, L, M)> as Instance),
            None
        ))
    }
}

impl Drop for InJoin {
    #[inline]
    fn drop(&mut self) {
        let _: Option<Instance> = replace!(RUNNING_JOINED, self.0, None);
    }
}

/// Panics if the pass `P` is now running as part of a join. It is called whenever a pass that can be joined
/// is run by itself.
#[inline]
pub fn refuse_inside_a_join<P, L, M>(_: &P) {
    let running = InJoin(replace!(RUNNING_JOINED, None::<Instance>, None));
    if running
        .0
        .is_some_and(|name| name() == type_name::<(P, L, M)>())
    {
        ran_alone(type_name::<P>());
    }
}

#[cold]
fn ran_alone(pass: &str) -> ! {
    panic!(
        "`{pass}` is joined to other passes, but an ordinary method, a function or a hook has run it or a copy alone, \
         which would skip them; call `run` only on `self`, in its handlers, or in a `#[shared]` method among them"
    )
}

/// Notes that a node has failed after its `#[enter]`, and that its `#[leave]` could not run.
pub(super) fn note_skipped_leave() {
    let _: bool = replace!(LEAVE_SKIPPED, true, false);
}

/// Whether a `#[leave]` has been skipped since this was last asked.
pub(super) fn take_skipped_leave() -> bool {
    replace!(LEAVE_SKIPPED, false, false)
}

/// Panics if a handler of `pass` has succeeded although a `#[leave]` was skipped while it ran.
/// `was_skipped` is what [`take_skipped_leave`] returned before the handler.
pub(super) fn refuse_recovery(was_skipped: bool, has_succeeded: bool, pass: &str) {
    let is_skipped = take_skipped_leave();
    assert!(
        !(is_skipped && has_succeeded),
        "a handler of `{pass}` has recovered from an error, but a node that failed was entered and never left; \
         let the `#[leave]` method take a slice of terms, which is empty for such a node"
    );
    if was_skipped || is_skipped {
        note_skipped_leave();
    }
}
