//! Whether the macros run in rust-analyzer, where they write slightly different code.
//!
//! rustc reports an error at the location of a generated token, so our tokens borrow the locations of
//! the user's. rust-analyzer takes every token at a location for a meaning of the name there, so under it
//! they must not. It also needs half-typed code to expand, and it never runs what it is given.

#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use proc_macro2::{Group, TokenStream, TokenTree};
use quote::quote;

/// Only the name of the running program tells. `cfg(rust_analyzer)` is not set for a git dependency.
pub fn is_editor() -> bool {
    static IS_EDITOR: LazyLock<bool> = LazyLock::new(|| {
        let program = std::env::current_exe().unwrap_or_default();
        program
            .file_name()
            .is_some_and(|name| name.to_string_lossy().contains("-analyzer"))
    });
    #[cfg(test)]
    if tests::PRETENDS.get() {
        return true;
    }
    *IS_EDITOR
}

/// In the editor, puts `arms` before those of a `macro_rules!` definition.
pub fn with_arms(arms: TokenStream, definition: TokenStream) -> TokenStream {
    let mut tokens: Vec<TokenTree> = definition.into_iter().collect();
    if let (true, Some(TokenTree::Group(body))) = (is_editor(), tokens.last_mut()) {
        let own_arms = body.stream();
        *body = Group::new(body.delimiter(), quote!(#arms #own_arms));
    }
    tokens.into_iter().collect()
}
