//! `#[pass]`.

mod emit;
mod model;
mod parse;

use proc_macro2::TokenStream;
use quote::quote;

use self::parse::Block;
use crate::errors::Errors;
use crate::options::{parse_options, unknown_option};
use crate::tokens::{assume_cfg, cfg_predicate};

pub fn expand(options: TokenStream, tokens: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let library = parse_options(options, &mut errors, |input| {
        unknown_option(
            input,
            "`#[pass]` takes only `crate = ..`; the languages go in `Pass<Source, Target>`",
        )
    });
    let Some(block) = errors.keep(Block::parse(tokens.clone())) else {
        // An impl of `Pass` would only add errors, but any other item is still needed.
        let item = syn::parse2::<syn::Item>(tokens)
            .ok()
            .filter(|item| !matches!(item, syn::Item::Impl(_)));
        return quote!(#errors #item);
    };

    // A macro cannot evaluate `cfg`, so it writes the pass both ways, and rustc expands one.
    let attributes = block.methods.iter().flat_map(|method| &method.attributes);
    if let Some(predicate) = attributes.filter_map(cfg_predicate).next() {
        let [on, off] = [true, false].map(|holds| {
            let mut block = block.clone();
            block
                .methods
                .retain_mut(|method| assume_cfg(&mut method.attributes, predicate, holds));
            quote!(#[#library::pass(crate = #library)] #block)
        });
        return quote!(#errors #[cfg(#predicate)] #on #[cfg(not(#predicate))] #off);
    }

    let impls = model::Pass::new(&block, &mut errors)
        .map(|pass| emit::impls(&library, &pass, errors.is_empty()));
    quote!(#errors #impls)
}
