//! `cases![..]` and `cases!(match ..)`.

mod arms;
mod choices;
mod coverage;
mod emit;
mod guard;
mod heads;
pub mod locals;
pub mod pattern;
pub mod row;
mod scrutinee;
mod steps;
mod tested;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::editor::is_editor;
use crate::fragments::unwrapped;

/// The input starts with the library's `$crate`.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let library = TokenStream::from_iter(unwrapped(tokens.next().into_iter().collect()));
    // A whole `match` may arrive as one `$e:expr`.
    let tokens = unwrapped(tokens.collect());
    let expansion = match tokens.first() {
        Some(TokenTree::Ident(keyword)) if keyword == "match" => {
            match arms::Match::parse(tokens.clone()) {
                Ok(parsed) => emit::lower(&library, &parsed),
                // Completion needs the half-typed code, which rustc would report a second time.
                Err(_) if is_editor() => Ok(quote!(#(#tokens)*)),
                Err(error) => Err(error),
            }
        }
        _ => row::expand(&library, tokens.into_iter().collect()),
    };
    expansion.unwrap_or_else(syn::Error::into_compile_error)
}
