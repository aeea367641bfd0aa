//! The comma-separated options of an attribute, and the `crate = path` that all of them take.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Path, Token};

use crate::errors::{Errors, fail};

/// The path of the library.
#[derive(Default)]
pub struct Library(Option<Path>);

impl ToTokens for Library {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match &self.0 {
            Some(path) => path.to_tokens(tokens),
            None => tokens.extend(quote!(::variants)),
        }
    }
}

impl Library {
    /// The same path from an inner module, where `route` leads out of that.
    pub fn inside(&self, route: &TokenStream) -> TokenStream {
        let segments = self.0.iter().flat_map(|path| &path.segments);
        match segments.clone().next() {
            Some(first)
                if !route.is_empty() && (first.ident == "self" || first.ident == "super") =>
            {
                let rest = segments.skip(usize::from(first.ident == "self"));
                quote!(#route #(#rest)::*)
            }
            _ => self.to_token_stream(),
        }
    }
}

/// Parses each option but `crate` with `option`. A bad one is reported and skipped.
pub fn parse_options(
    options: TokenStream,
    errors: &mut Errors,
    mut option: impl FnMut(ParseStream<'_>) -> syn::Result<()>,
) -> Library {
    let mut library = None;
    let mut next = |input: ParseStream<'_>| {
        if input.peek(Token![crate]) && !input.peek2(Token![::]) {
            set_once(
                &mut library,
                input,
                "a path, as in `crate = my_crate::variants`",
            )?;
        } else {
            option(input)?;
        }
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
        Ok(())
    };
    let all = |input: ParseStream<'_>| {
        while !input.is_empty() {
            if errors.keep(next(input)).is_none() {
                while !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
                    input.parse::<TokenTree>()?;
                }
            }
        }
        Ok(())
    };
    // Tokens left inside a group by a bad option would be a second report of the same mistake.
    let leftovers = all.parse2(options);
    if errors.is_empty() {
        errors.keep(leftovers);
    }
    Library(library)
}

/// Parses `name = value` into `slot`.
pub fn set_once<T: Parse>(
    slot: &mut Option<T>,
    input: ParseStream<'_>,
    expected: &str,
) -> syn::Result<()> {
    let name = Ident::parse_any(input)?;
    let value = input.parse::<Token![=]>().and_then(|_| input.parse());
    match value {
        Err(_) => fail(&name, format!("`{name}` takes {expected}")),
        Ok(_) if slot.is_some() => fail(&name, format!("`{name}` is given twice; keep one")),
        Ok(value) => {
            *slot = Some(value);
            Ok(())
        }
    }
}

pub fn peek_word(input: ParseStream<'_>, word: &str) -> bool {
    input
        .cursor()
        .ident()
        .is_some_and(|(ident, _)| ident == word)
}

pub fn unknown_option<T>(input: ParseStream<'_>, known: &str) -> syn::Result<T> {
    let token: TokenTree = input.fork().parse()?;
    fail(&token, format!("unknown option `{token}`; {known}"))
}
