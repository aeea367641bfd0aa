//! `#[pass]`.

mod emit;
mod hooks;
mod joinable;
mod lifetimes;
mod model;
mod parse;
mod plan;
mod tail;

use proc_macro2::TokenStream;
use quote::quote;

use self::parse::Block;
use crate::cfg;
use crate::errors::Errors;
use crate::options::{parse_options, peek_word, unknown_option};

pub fn expand(options: TokenStream, tokens: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let mut is_joinable = false;
    let library = parse_options(options.clone(), &mut errors, |input| {
        if !peek_word(input, "join") {
            return unknown_option(
                input,
                "`#[pass]` takes `join` and `crate = ..`; the languages go in `Pass<Source, Target>`",
            );
        }
        is_joinable = true;
        input.parse::<proc_macro2::Ident>().map(drop)
    });
    let Some(mut block) = errors.keep(Block::parse(tokens.clone())) else {
        // An impl of `Pass` would only add errors, but any other item is still needed.
        let item = syn::parse2::<syn::Item>(tokens)
            .ok()
            .filter(|item| !matches!(item, syn::Item::Impl(_)));
        return quote!(#errors #item);
    };

    if let Some(predicate) = block.first_condition() {
        return cfg::both_ways(&predicate, |holds| {
            let mut block = block.clone();
            block.assume(&predicate, holds);
            quote!(#[#library::pass(#options)] #block)
        });
    }

    lifetimes::name_elided(&mut block, &mut errors);
    let impls = model::Pass::new(&block, is_joinable, &mut errors)
        .map(|pass| emit::impls(&library, &pass, errors.is_empty()));
    quote!(#errors #impls)
}
