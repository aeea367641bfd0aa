//! `#[language]`.
//!
//! Each language declares a macro of its own name, which hands its [`Summary`] to a callback. A
//! language with parents calls their macros in turn, and is emitted once it has every summary.

mod emit;
mod header;
mod layout;
mod options;
mod part;
mod resolve;
mod summary;
mod tables;

use proc_macro2::{Group, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Fields, GenericParam, ItemStruct, LitStr, PathArguments, parse_quote};

use self::header::Header;
use self::options::Options;
use self::summary::Summary;
use crate::cfg;
use crate::editor::is_editor;
use crate::errors::{Errors, fail};
use crate::fragments::keep_grouping;
use crate::names::declaration_hash;
use crate::sort::unit_struct;
use crate::tokens::{borrowed, has_arguments, replace_self};

pub fn expand(options: TokenStream, tokens: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let Some(mut item) = errors.keep(unit_struct(
        &keep_grouping(tokens.clone()),
        "language",
        "Core",
    )) else {
        return quote!(#errors #tokens);
    };
    let options = keep_grouping(options);
    if let Some(predicate) =
        cfg::first_in_list(options.clone()).or_else(|| cfg::first_in_generics(&item.generics))
    {
        let library = Options::parse(cfg::without_conditions(options.clone()), &mut errors).library;
        return cfg::both_ways(&predicate, |holds| {
            let (options, mut item) = (
                cfg::assume_in_list(options.clone(), &predicate, holds),
                item.clone(),
            );
            cfg::assume_in_generics(&mut item.generics, &predicate, holds);
            quote!(#[#library::language(#options)] #item)
        });
    }
    let this = Header::new(&item).this;
    let options = replace_self(options, &this);
    if let Some(clause) = &mut item.generics.where_clause {
        *clause = syn::parse2(replace_self(&clause, &this)).unwrap_or_else(|_| clause.clone());
    }
    let parsed = Options::parse(options.clone(), &mut errors);
    let declaration = declaration(item.clone());
    let rest = step(&options, &parsed, &item, &[]);
    let names = is_editor().then(|| names_for_editor(&parsed, &item));
    quote!(#errors #declaration #names #rest)
}

/// The names as they are being typed, when no parent can answer yet.
fn names_for_editor(options: &Options, item: &ItemStruct) -> TokenStream {
    let (
        Options {
            parents,
            removed,
            library,
            ..
        },
        generics,
    ) = (options, &item.generics);
    let removed = removed.iter().filter(|case| !has_arguments(case));
    quote! {
        const _: () = {
            use #library::__private::{self as __v, NotACase as _};

            fn __names #generics() {
                #(let _: __v::PhantomData<#parents>;)*
                #(let _ = #removed::__CASE;)*
            }
        };
    }
}

/// The callback. Its input is `(options) (item) "summary"*`.
pub fn resume(input: TokenStream) -> TokenStream {
    let parse = |input: ParseStream<'_>| {
        let options = input.parse::<Group>()?.stream();
        let item = syn::parse2(input.parse::<Group>()?.stream())?;
        let mut summaries = Vec::new();
        while !input.is_empty() {
            let text: LitStr = input.parse()?;
            match Summary::parse(&text.value()) {
                Some(summary) => summaries.push(summary),
                None => return fail(text, "a parent comes from another version of `variants`"),
            }
        }
        // `expand` has reported the errors in the options already.
        let parsed = Options::parse(options.clone(), &mut Errors::default());
        Ok(step(&options, &parsed, &item, &summaries))
    };
    parse
        .parse2(input)
        .unwrap_or_else(syn::Error::into_compile_error)
}

fn step(
    tokens: &TokenStream,
    options: &Options,
    item: &ItemStruct,
    known: &[Summary],
) -> TokenStream {
    if let Some(parent) = options.parents.get(known.len()) {
        let mut parent = parent.clone();
        parent
            .segments
            .iter_mut()
            .for_each(|segment| segment.arguments = PathArguments::None);
        if let Some(last) = parent.segments.last_mut() {
            last.ident.set_span(borrowed(last.ident.span()));
        }
        let (library, known) = (&options.library, known.iter().map(Summary::to_string));
        return quote!(#parent! { [#library::__private::language_step] (#tokens) (#item) #(#known)* });
    }
    let mut errors = Errors::default();
    let hash = declaration_hash(&item.ident, tokens);
    let language = resolve::resolve(hash, options, known, &mut errors);
    let impls = emit::impls(item, options, &language, hash);
    quote!(#errors #impls)
}

/// The struct, with a field if that is needed to use its parameters.
fn declaration(mut item: ItemStruct) -> TokenStream {
    let used: Vec<TokenStream> = (item.generics.params.iter())
        .filter_map(|param| match param {
            GenericParam::Lifetime(syn::LifetimeParam { lifetime, .. }) => {
                Some(quote!(&#lifetime ()))
            }
            GenericParam::Type(syn::TypeParam { ident, .. }) => Some(quote!(fn() -> #ident)),
            GenericParam::Const(_) => None,
        })
        .collect();
    if !used.is_empty() {
        item.fields = Fields::Unnamed(parse_quote!((::core::marker::PhantomData<(#(#used,)*)>)));
    }
    item.into_token_stream()
}
