//! What differs under rust-analyzer.
//!
//! rustc reports an error at the location of a generated token, so ours borrow those of the user's.
//! rust-analyzer takes every token at a location for what the name there means, and so there they
//! must not. The code means the same in both.

use std::sync::LazyLock;

/// Whether the macro runs in rust-analyzer's server. Nothing but the program's name tells.
pub fn is_editor() -> bool {
    static IS_EDITOR: LazyLock<bool> = LazyLock::new(|| {
        let program = std::env::current_exe().unwrap_or_default();
        program
            .file_name()
            .is_some_and(|name| name.to_string_lossy().contains("-analyzer"))
    });
    *IS_EDITOR
}
