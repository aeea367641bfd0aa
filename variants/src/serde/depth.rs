//! The nesting limit. The current depth is kept in a thread-local, because a derived impl passes no state
//! to its fields.

use alloc::string::String;
use std::cell::Cell;

/// How many terms may be nested, in reading and in writing, unless [`with_depth_limit`] says otherwise.
/// Without the `stack` feature it is 256, which the stack of an ordinary thread has room for.
///
/// ```
/// assert!(variants::serde::DEFAULT_DEPTH_LIMIT >= 256);
/// ```
pub const DEFAULT_DEPTH_LIMIT: usize = if cfg!(feature = "stack") { 20_000 } else { 256 };

#[derive(Clone, Copy)]
struct Nesting {
    depth: usize,
    limit: usize,
}

std::thread_local! {
    static NESTING: Cell<Nesting> = const { Cell::new(Nesting { depth: 0, limit: DEFAULT_DEPTH_LIMIT }) };
}

struct RestoreNesting(Nesting);

impl Drop for RestoreNesting {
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
    let _outer = RestoreNesting(NESTING.replace(Nesting { depth: 0, limit }));
    f()
}

/// A guard that counts as one level of nesting for as long as it lives.
pub(super) struct Level;

impl Level {
    #[inline]
    pub(super) fn enter() -> Result<Self, String> {
        let Nesting { depth, limit } = NESTING.get();
        if depth >= limit {
            return Err(too_deep(limit));
        }
        NESTING.set(Nesting {
            depth: depth + 1,
            limit,
        });
        Ok(Self)
    }
}

impl Drop for Level {
    #[inline]
    fn drop(&mut self) {
        NESTING.with(|nesting| {
            nesting.update(|outer| Nesting {
                depth: outer.depth - 1,
                ..outer
            })
        });
    }
}

#[cold]
fn too_deep(limit: usize) -> String {
    alloc::format!(
        "terms are nested more than {limit} deep; `variants::serde::with_depth_limit` raises the limit"
    )
}
