//! The impls of a named language.

use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::{GenericParam, ItemStruct};

use super::options::Options;
use super::resolve::{Entry, Language, Source};
use crate::cases::row::{table, width};
use crate::names::companion_macro;
use crate::tokens::{at, named, parameters, predicates};

/// What every impl for the language starts with.
struct Header {
    params: TokenStream,
    this: TokenStream,
    bounds: TokenStream,
}

impl Header {
    fn implement(&self, name: TokenStream, items: TokenStream) -> TokenStream {
        let Self {
            params,
            this,
            bounds,
        } = self;
        quote!(impl<#params> #name for #this where #bounds { #items })
    }
}

pub fn impls(
    item: &ItemStruct,
    options: &Options,
    language: &Language<'_>,
    hash: u64,
) -> TokenStream {
    let (name, generics, library) = (&item.ident, &item.generics, &options.library);
    let arguments = generics.params.iter().map(named);
    let header = Header {
        params: parameters(&generics.params),
        this: quote!(#name<#(#arguments),*>),
        bounds: predicates(generics),
    };
    let Header {
        params,
        this,
        bounds,
    } = &header;

    let language_impl = header.implement(quote!(__v::Language), language_items(language));
    let parts = language.parts.iter().enumerate().map(|(number, part)| {
        let (number, sort) = (Literal::usize_unsuffixed(number), &part.sort);
        let table = table(&part.entries.iter().map(entry).collect::<Vec<_>>());
        header.implement(
            quote!(__v::Part<#number>),
            quote!(type Sort = #sort; type Table = #table;),
        )
    });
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
            #library::__relations!([#params] #this where [#bounds]);

            fn __checks<#params>() -> #this where #bounds {
                #checks
                #constructed
            }
        };

        #companion
    }
}

fn language_items(language: &Language<'_>) -> TokenStream {
    let flats = language.parts.iter().enumerate().map(|(number, part)| {
        let [number, width] = [number, width(part.entries.len())].map(Literal::usize_unsuffixed);
        quote!(__v::Flat<#width, __v::PartOf<Self, #number>>)
    });
    let parts = flats.rev().fold(None, |tail, flat| match tail {
        None => Some(quote!(__v::Last<#flat>)),
        Some(tail) => Some(quote!(__v::Split<#flat, #tail>)),
    });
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
        type Kind = __v::Nominal;
        type Unwrapped = Self;
        type Stripped = #stripped;
    }
}

fn source(source: Source<'_>) -> TokenStream {
    match source {
        Source::Listed(case) => quote_spanned!(at(case)=> __v::Tag<#case>),
        Source::Inherited(parent, position) => {
            let path = position.path();
            quote!(__v::Inherited<#parent, #path>)
        }
    }
}

fn entry(entry: &Entry<'_>) -> TokenStream {
    let case = match (entry.source, entry.in_base) {
        (Source::Inherited(..), Some((_, position))) => {
            let path = position.path();
            quote!(__v::FromBase<Self, #path>)
        }
        (other, _) => source(other),
    };
    entry
        .unless
        .iter()
        .copied()
        .map(source)
        .fold(case, |case, other| quote!(__v::Unless<#case, #other>))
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
fn lookup(header: &Header, language: &Language<'_>) -> TokenStream {
    let (mut impls, mut others) = (TokenStream::new(), Vec::new());
    for (position, _, case) in language.entries() {
        let path = position.path();
        let name = match (case.source, case.in_base) {
            (_, None) => {
                let entry = entry(case);
                others.push(quote!(__v::Listed<#entry, #path>));
                continue;
            }
            (Source::Listed(listed), Some(_)) => {
                let Header {
                    params,
                    this,
                    bounds,
                } = header;
                impls.extend(quote_spanned! {at(listed)=>
                    impl<#params> __v::Declares<#listed> for #this where #bounds { type Path = #path; }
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
            } = header;
            impls.extend(quote! {
                impl<#params __P: __v::Witness> __v::Keeps<__P> for #this where #bounds { type Path = __P; }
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
            checks.extend(quote_spanned!(at(case)=> __v::added_once::<#case, #this>();));
        }
    }
    for (removed, namesakes) in &language.removals {
        let namesakes = namesakes.iter().copied().map(source);
        let namesakes = table(&namesakes.collect::<Vec<_>>());
        // Without arguments, an expression path lets rustc infer the case's payload parameters.
        let has_arguments = removed
            .segments
            .iter()
            .any(|segment| !segment.arguments.is_none());
        let owner = if has_arguments {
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
