//! The impls of a named language.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{GenericParam, ItemStruct};

use super::header::Header;
use super::options::{Options, Style};
use super::part::Source;
use super::resolve::Language;
use super::summary::{number, place};
use super::tables::{self, source, tag, without_namesakes};
use crate::attributes::allowances;
use crate::cases::row::{GROUP, table, width};
use crate::names::{CaseKey, companion_macro};
use crate::relations::{exclusions, inclusions};
use crate::tokens::{at, blame, generated, has_arguments};

pub fn impls(
    item: &ItemStruct,
    options: &Options,
    language: &Language<'_>,
    hash: u64,
) -> TokenStream {
    let (name, generics, library) = (&generated(&item.ident), &item.generics, &options.library);
    let header = Header::new(item);
    let Header {
        params,
        this,
        bounds,
        ..
    } = &header;

    let (language_items, listing) = (language_items(language), listing(language));
    let allowances = allowances(&item.attrs);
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
    let companion = companion_macro(&item.vis, &item.ident, hash, rules);
    quote! {
        #allowances
        const _: () = {
            use #library::__private::{self as __v, MayBeACase as _};

            #[doc = #listing]
            impl<#params> __v::Language for #this where #bounds { #language_items }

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
    let parts = language
        .parts
        .iter()
        .enumerate()
        .rev()
        .fold(None, |tail, (index, part)| {
            let (index, sort, width) = (
                number(index),
                &part.sort,
                format_ident!("W{}", width(part.slots)),
            );
            let flat = quote!(__v::Flat<__v::#width, __v::PartOf<Self, #index>>);
            Some(match tail {
                None => quote!(__v::Last<#flat>),
                Some(tail) => quote!(__v::Split<#sort, #flat, #tail>),
            })
        });
    let style = match language.style {
        Style::Tree => quote!(AsTree),
        Style::Cases => quote!(AsCases),
    };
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
        #[doc(hidden)]
        type IsAnnotated = __v::#is_annotated;
        #[doc(hidden)]
        type Parts = #parts;
        #[doc(hidden)]
        type Kind = __v::Nominal<(<Self as __v::Named>::Base, #(<Self as __v::Part<#numbers>>::Table,)*)>;
        #[doc(hidden)]
        type Style = __v::#style;
        #[doc(hidden)]
        type Unwrapped = Self;
        #[doc(hidden)]
        type Stripped = #stripped;
    }
}

/// For the language's page.
fn listing(language: &Language<'_>) -> String {
    let rows = language.parts.iter().map(|part| {
        let names: Vec<String> = part
            .entries
            .iter()
            .map(|entry| format!("`{}`", entry.key.name))
            .collect();
        format!("| `{}` | {} |\n", part.name, names.join(", "))
    });
    format!("| Sort | Cases |\n|---|---|\n{}", rows.collect::<String>())
}

/// The injection witnesses.
fn lookup(header: &Header<'_>, language: &Language<'_>) -> TokenStream {
    let (mut impls, mut others) = (TokenStream::new(), Vec::new());
    let Header {
        params,
        this,
        bounds,
        ..
    } = header;
    for (_, case) in language.entries() {
        let path = place(case.slot);
        match (case.source, case.in_base) {
            (_, None) => {
                let entry = without_namesakes(case, tables::entry(header, case.source));
                others.push(quote!(__v::Listed<#entry, #path>));
            }
            (Source::Listed(listed), Some(_)) => impls.extend(quote_spanned! {at(listed)=>
                #[doc(hidden)]
                impl<#params> __v::ListedIn<#this> for #listed where #bounds { type Path = #path; }
            }),
            (Source::Inherited(..), Some(_)) => {}
        }
    }

    let base = match language.base_of {
        Some(parent) => quote!(<#parent as __v::Named>::Base),
        None => quote!(Self),
    };
    let others = match others.len() <= GROUP {
        true => tables::pairs(&others),
        false => quote!(__v::InTables<Self>),
    };
    let named = header.implement(
        quote!(__v::Named),
        quote!(type Base = #base; type Others = #others;),
    );
    quote!(#named #impls)
}

/// What only the type checker can tell, each reported on the token that it concerns.
fn checks(this: &TokenStream, options: &Options, language: &Language<'_>) -> TokenStream {
    // Keeps the import of a parent used, when only its macro is.
    let parents = &options.parents;
    let mut checks = quote!(#(let _: __v::PhantomData<#parents>;)*);
    let mut spellings = BTreeSet::new();
    for added in &options.added {
        let case = &added.case;
        let (name, sort) = match &added.sort {
            Some(sort) => (CaseKey::of(sort).name, sort.to_token_stream()),
            None => ("Expr".to_owned(), quote_spanned!(at(case)=> __v::Expr)),
        };
        // Sorts go by name, which is all that a parent can tell.
        if let Some(part) = language.parts.iter().find(|part| part.name == name)
            && spellings.insert(sort.to_string())
            && part.sort.to_string() != sort.to_string()
        {
            let other = &part.sort;
            checks.extend(quote_spanned!(at(&sort)=> __v::one_sort::<#sort, #other>();));
        }
        checks.extend(quote_spanned!(at(case)=> __v::listed_under::<#case, #sort>();));
        if !options.parents.is_empty() {
            let this = blame(this, case);
            checks.extend(quote_spanned! {at(case)=>
                __v::added_once::<#case, #this, _>(__v::inherited::<#case, #this>().__among());
            });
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
