//! `cases![..]` and `cases!(match ..)`.

mod arms;
mod coverage;
mod emit;
mod pattern;
pub mod row;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The input starts with the library's `$crate`.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let library: TokenStream = tokens.next().into_iter().collect();
    let tokens = unwrap_invisible(tokens.collect());
    let expansion = match tokens.first() {
        Some(TokenTree::Ident(keyword)) if keyword == "match" => {
            arms::Match::parse(tokens).and_then(|parsed| emit::lower(&library, &parsed))
        }
        _ => row::expand(&library, tokens.into_iter().collect()),
    };
    expansion.unwrap_or_else(syn::Error::into_compile_error)
}

/// A whole `match` may arrive as one `$e:expr`.
fn unwrap_invisible(tokens: Vec<TokenTree>) -> Vec<TokenTree> {
    match tokens.as_slice() {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            unwrap_invisible(group.stream().into_iter().collect())
        }
        _ => tokens,
    }
}
