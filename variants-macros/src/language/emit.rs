//! The impls of a named language.

use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::{GenericParam, ItemStruct};

use super::header::Header;
use super::options::Options;
use super::resolve::{Language, Source};
use super::summary::number;
use super::tables::{self, source, tag, without_namesakes};
use crate::cases::row::{table, width};
use crate::names::companion_macro;
use crate::relations::{exclusions, inclusions};
use crate::tokens::{at, blame, has_arguments};

pub fn impls(
    item: &ItemStruct,
    options: &Options,
    language: &Language<'_>,
    hash: u64,
) -> TokenStream {
    let (name, generics, library) = (&item.ident, &item.generics, &options.library);
    let header = Header::new(item);
    let Header {
        params,
        this,
        bounds,
        ..
    } = &header;

    let language_impl = header.implement(quote!(__v::Language), language_items(language));
    let parts = (language.parts.iter().enumerate())
        .map(|(number, part)| tables::part(&header, number, part));
    let relations = [inclusions, exclusions].map(|impls| impls(name, params, this, bounds));
    let lookup = lookup(&header, language);
    let checks = checks(this, options, language);
    // A language is only ever a type, which rustc would report as dead code.
    let constructed = match generics
        .params
        .iter()
        .any(|param| !matches!(param, GenericParam::Const(_)))
    {
        true => quote!(#name(::core::marker::PhantomData)),
        false => quote!(#name),
    };

    let summary = language.summary().to_string();
    let rules =
        quote!(([$($callback:tt)*] $($state:tt)*) => { $($callback)*! { $($state)* #summary } };);
    let companion = companion_macro(&item.vis, name, hash, rules);
    quote! {
        const _: () = {
            use #library::__private as __v;

            #language_impl
            #(#parts)*
            #lookup
            #(#relations)*

            fn __checks<#params>() -> #this where #bounds {
                #checks
                #constructed
            }
        };

        #companion
    }
}

fn language_items(language: &Language<'_>) -> TokenStream {
    let flats = language.parts.iter().enumerate().map(|(index, part)| {
        let (index, width) = (
            number(index),
            Literal::usize_unsuffixed(width(part.entries.len())),
        );
        quote!(__v::Flat<#width, __v::PartOf<Self, #index>>)
    });
    let parts = flats.rev().fold(None, |tail, flat| match tail {
        None => Some(quote!(__v::Last<#flat>)),
        Some(tail) => Some(quote!(__v::Split<#flat, #tail>)),
    });
    let numbers = (0..language.parts.len()).map(number);
    let (annotation, is_annotated, stripped) = match &language.annotation {
        Some(annotation) => (
            annotation.clone(),
            quote!(Yes),
            quote!(__v::Unannotated<Self>),
        ),
        None => (quote!(__v::NoAnnotation), quote!(No), quote!(Self)),
    };
    quote! {
        type Annotation = #annotation;
        type IsAnnotated = __v::#is_annotated;
        type Parts = #parts;
        type Kind = __v::Nominal<(<Self as __v::Named>::Base, #(<Self as __v::Part<#numbers>>::Table,)*)>;
        type Unwrapped = Self;
        type Stripped = #stripped;
    }
}

/// Balanced, so that the search stays shallow.
fn index(entries: &[TokenStream]) -> TokenStream {
    match entries {
        [] => quote!(()),
        [only] => only.clone(),
        _ => {
            let (left, right) = entries.split_at(entries.len() / 2);
            let (left, right) = (index(left), index(right));
            quote!((#left, #right))
        }
    }
}

/// The injection witnesses.
fn lookup(header: &Header<'_>, language: &Language<'_>) -> TokenStream {
    let (mut impls, mut others) = (TokenStream::new(), Vec::new());
    for (position, _, case) in language.entries() {
        let path = position.path();
        let name = match (case.source, case.in_base) {
            (_, None) => {
                let entry = without_namesakes(case, source(case.source));
                others.push(quote!(__v::Listed<#entry, #path>));
                continue;
            }
            (Source::Listed(listed), Some(_)) => {
                let Header {
                    params,
                    this,
                    bounds,
                    ..
                } = header;
                impls.extend(quote_spanned! {at(listed)=>
                    impl<#params> __v::ListedIn<#this> for #listed where #bounds { type Path = #path; }
                });
                continue;
            }
            (Source::Inherited(..), Some((_, in_base))) => in_base.path(),
        };
        impls.extend(header.implement(quote!(__v::Keeps<#name>), quote!(type Path = #path;)));
    }

    let base = match language.base_of {
        Some(parent) => quote!(<#parent as __v::Named>::Base),
        None => {
            let Header {
                params,
                this,
                bounds,
                ..
            } = header;
            impls.extend(quote! {
                impl<#params __P> __v::Keeps<__P> for #this where #bounds { type Path = __P; }
            });
            quote!(Self)
        }
    };
    let others = index(&others);
    let named = header.implement(
        quote!(__v::Named),
        quote!(type Base = #base; type Others = #others;),
    );
    quote!(#named #impls)
}

/// What only the type checker can tell, each reported on the token that it concerns.
fn checks(this: &TokenStream, options: &Options, language: &Language<'_>) -> TokenStream {
    let mut checks = TokenStream::new();
    for (_, part, entry) in language.entries() {
        let (Source::Listed(case), sort) = (entry.source, &part.sort) else {
            continue;
        };
        checks.extend(quote_spanned!(at(case)=> __v::listed_under::<#case, #sort>();));
        if !options.parents.is_empty() {
            let this = blame(this, case);
            checks.extend(quote_spanned!(at(case)=> __v::added_once::<#case, #this>();));
        }
    }
    for (removed, namesakes) in &language.removals {
        let namesakes = namesakes.iter().copied().map(source).map(tag);
        let namesakes = table(&namesakes.collect::<Vec<_>>());
        let (namesakes, this) = (blame(&namesakes, removed), blame(this, removed));
        // Without arguments, an expression path lets rustc infer the case's payload parameters.
        let owner = if has_arguments(removed) {
            quote!(<#removed>)
        } else {
            quote!(#removed)
        };
        checks.extend(quote_spanned! {at(removed)=>
            __v::removed_from::<#namesakes, #this, _>(#owner::__CASE);
        });
    }
    for (number, part) in language.parts.iter().enumerate() {
        let (sort, earlier) = (
            &part.sort,
            language.parts[..number].iter().map(|part| &part.sort),
        );
        checks.extend(quote_spanned!(at(sort)=> #(__v::distinct_sorts::<#sort, #earlier>();)*));
    }
    checks
}
