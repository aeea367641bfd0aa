//! The nesting limit. A derived impl passes no state to its fields, so it is kept per thread.

use alloc::string::String;
use std::cell::Cell;

use crate::stack::with_stack;

/// How many terms may be nested, in reading and in writing, unless [`with_depth_limit`] says otherwise.
///
/// ```
/// assert_eq!(variants::serde::DEFAULT_DEPTH_LIMIT, 256);
/// ```
pub const DEFAULT_DEPTH_LIMIT: usize = 256;

#[derive(Clone, Copy)]
struct Nesting {
    depth: usize,
    limit: usize,
}

std::thread_local! {
    static NESTING: Cell<Nesting> = const { Cell::new(Nesting { depth: 0, limit: DEFAULT_DEPTH_LIMIT }) };
}

struct Restore(Nesting);

impl Drop for Restore {
    fn drop(&mut self) {
        NESTING.set(self.0);
    }
}

/// Runs `f` with another nesting limit on this thread. A format may have a limit of its own too.
///
/// ```
/// # use variants::prelude::*;
/// #[variant]
/// #[derive(serde::Deserialize)]
/// struct Maybe<E>(Option<E>);
///
/// let read = || serde_json::from_str::<Fix<Maybe>>(r#"{"Maybe":{"Maybe":null}}"#);
/// assert!(variants::serde::with_depth_limit(2, read).is_ok());
/// assert!(variants::serde::with_depth_limit(1, read).is_err());
/// ```
pub fn with_depth_limit<R>(limit: usize, f: impl FnOnce() -> R) -> R {
    let _outer = Restore(NESTING.replace(Nesting { depth: 0, limit }));
    f()
}

/// Runs `f` one level down, or reports through `error` that there is no such level.
pub(super) fn nested<T, E>(
    error: fn(String) -> E,
    f: impl FnOnce() -> Result<T, E>,
) -> Result<T, E> {
    let Nesting { depth, limit } = NESTING.get();
    if depth >= limit {
        return Err(error(alloc::format!(
            "terms are nested more than {limit} deep; `variants::serde::with_depth_limit` raises the limit"
        )));
    }
    let _outer = Restore(NESTING.replace(Nesting {
        depth: depth + 1,
        limit,
    }));
    with_stack(f)
}
