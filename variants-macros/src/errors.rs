//! Collecting errors while expansion goes on.

use std::fmt::Display;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

#[derive(Default)]
pub struct Errors(Vec<syn::Error>);

impl Errors {
    pub fn at(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.0.push(syn::Error::new_spanned(tokens, message));
    }

    pub fn keep<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl ToTokens for Errors {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.0.iter().map(syn::Error::to_compile_error));
    }
}

/// The error, and for an editor alone the code as it was written, so that completion works in it.
/// rustc does not parse the input of a macro that it never expands.
pub fn half_typed(library: &TokenStream, error: &syn::Error, code: TokenStream) -> TokenStream {
    let error = error.to_compile_error();
    quote!({
        #[allow(unexpected_cfgs)]
        let () = {
            #[cfg(rust_analyzer)]
            #library::__as_written! { #code };
        };
        #error
    })
}

pub fn fail<T>(tokens: impl ToTokens, message: impl Display) -> syn::Result<T> {
    Err(syn::Error::new_spanned(tokens, message))
}
