//! What differs under rust-analyzer.
//!
//! rustc reports an error at the location of a generated token, so ours borrow those of the user's.
//! rust-analyzer takes every token at a location for what the name there means, and so there they
//! must not. The code means the same in both.

use std::sync::LazyLock;

use proc_macro2::{Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::tokens::regroup;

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

/// Puts a name after each `value.` that has none yet. Completion works only if the code expands the
/// same way before and after the name is typed.
pub fn finish_fields(tokens: TokenStream) -> TokenStream {
    let is = |token: &TokenTree, symbol| matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol);
    let (mut output, mut tokens, mut is_range) =
        (TokenStream::new(), tokens.into_iter().peekable(), false);
    while let Some(mut token) = tokens.next() {
        if let TokenTree::Group(group) = &mut token {
            *group = regroup(group, finish_fields(group.stream()));
        }
        token.to_tokens(&mut output);
        if is(&token, '.') && !is_range && tokens.peek().is_none_or(|next| is(next, ',')) {
            output.extend(quote!(__field));
        }
        is_range = matches!(&token, TokenTree::Punct(dot) if dot.as_char() == '.' && dot.spacing() == Spacing::Joint);
    }
    output
}
