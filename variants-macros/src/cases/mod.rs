//! `cases![..]` and `cases!(match ..)`.

mod arms;
mod coverage;
mod emit;
mod needed;
mod nested;
mod one_by_one;
pub mod pattern;
pub mod row;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::errors::half_typed;
use crate::fragments::unwrapped;

/// The input starts with the library's `$crate`.
pub fn expand(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let library: TokenStream = tokens.next().into_iter().collect();
    // A whole `match` may arrive as one `$e:expr`.
    let tokens = unwrapped(tokens.collect());
    let expansion = match tokens.first() {
        Some(TokenTree::Ident(keyword)) if keyword == "match" => {
            match arms::Match::parse(tokens.clone()) {
                Ok(parsed) => emit::lower(&library, &parsed),
                Err(error) => Ok(half_typed(&library, &error, quote!(#(#tokens)*))),
            }
        }
        _ => row::expand(&library, tokens.into_iter().collect()),
    };
    expansion.unwrap_or_else(syn::Error::into_compile_error)
}
