//! `#[ast]`: plain type declarations, rewritten into what a user could write with `#[variant]`.
//!
//! `declared.rs` reads the types, `shapes.rs` prepares them, and `emit.rs` writes the module again.

mod attributes;
mod checks;
mod conditions;
mod context;
mod declared;
mod emit;
mod flatten;
mod form;
mod helpers;
mod impls;
mod mirror;
mod modules;
mod parameters;
mod reach;
mod scope;
mod shapes;
mod simplify;
mod sorts;
mod speller;
mod transplant;
mod types;
mod wrappers;

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{ItemMod, Token};

use self::context::LanguageOptions;
use self::declared::Declarations;
use crate::cfg;
use crate::errors::{Errors, fail};
use crate::fragments::keep_grouping;
use crate::options::{parse_options, peek_word, set_once, unknown_option};

pub fn expand(options: TokenStream, tokens: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let language = parse_language(keep_grouping(options.clone()), &mut errors);
    let Some(mut module) = errors.keep(inline_module(keep_grouping(tokens.clone()))) else {
        return quote!(#errors #tokens);
    };
    let mut items = module
        .content
        .take()
        .map(|(_, items)| items)
        .unwrap_or_default();
    let ItemMod {
        attrs,
        vis,
        mod_token,
        ident,
        ..
    } = &module;
    let (outer, inner): (Vec<_>, Vec<_>) = attrs
        .iter()
        .partition(|it| matches!(it.style, syn::AttrStyle::Outer));
    let module =
        |items: TokenStream| quote!(#(#outer)* #vis #mod_token #ident { #(#inner)* #items });

    // Which parameters a type needs depends on which of its fields exist.
    if let Some(predicate) = items
        .iter_mut()
        .find_map(conditions::first_condition)
        .filter(|_| errors.is_empty())
    {
        let library = &language.library;
        return cfg::both_ways(&predicate, |holds| {
            let mut items = items.clone();
            items.retain_mut(|item| conditions::assume(item, &predicate, holds));
            let module = module(quote!(#(#items)*));
            quote!(#[#library::ast(#options)] #module)
        });
    }
    let mut declarations = Declarations::new(ident, items, language.mirrors.is_some(), &mut errors);
    let shapes = shapes::prepare(&mut declarations, &language, &mut errors);
    let items = emit::items(&declarations, &language, &shapes, &mut errors);
    let module = module(items);
    quote!(#errors #module)
}

fn inline_module(tokens: TokenStream) -> syn::Result<ItemMod> {
    const MESSAGE: &str = "`#[ast]` goes on an inline module, as in `mod syntax { .. }`";

    match syn::parse2(tokens.clone())? {
        syn::Item::Mod(module) if module.content.is_some() => Ok(module),
        _ => fail(tokens, MESSAGE),
    }
}

fn parse_language(options: TokenStream, errors: &mut Errors) -> LanguageOptions {
    let split = |input: ParseStream<'_>| {
        let is_named = input.peek(syn::Ident) && !input.peek2(Token![=]);
        let name: Option<Ident> = is_named.then(|| input.parse()).transpose()?;
        if name.is_some() && !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
        Ok((name, input.parse::<TokenStream>()?))
    };
    let (name, rest) = errors
        .keep(split.parse2(options.clone()))
        .unwrap_or_default();
    if name.is_none() && errors.is_empty() {
        errors.at(options, "name the language first, as in `#[ast(Surface)]`");
    }
    let (mut annotation, mut display, mut mirrors) = (None, None, None);
    let library = parse_options(rest, errors, |input| {
        if peek_word(input, "annotation") {
            set_once(&mut annotation, input, "a type, as in `annotation = Span`")
        } else if peek_word(input, "display") {
            set_once(&mut display, input, "`cases` or `tree`")
        } else if peek_word(input, "mirrors") {
            set_once(
                &mut mirrors,
                input,
                "the parser's module, as in `mirrors = parser::ast`",
            )
        } else {
            unknown_option(
                input,
                "`#[ast]` takes a name, `annotation = ..`, `display = ..`, `mirrors = ..` and `crate = ..`",
            )
        }
    });
    LanguageOptions {
        name,
        annotation,
        display,
        mirrors,
        library,
    }
}
