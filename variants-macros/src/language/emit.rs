//! The impls of a named language.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{GenericParam, ItemStruct};

use super::options::Options;
use super::resolve::{Entry, Language, Part, Source};
use super::summary::{Position, number};
use crate::cases::row::{GROUP, table, width};
use crate::names::companion_macro;
use crate::relations::{exclusions, inclusions};
use crate::tokens::{at, blame, named, parameters, predicates};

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

    fn base(&self) -> TokenStream {
        let this = &self.this;
        quote!(<#this as __v::Named>::Base)
    }

    /// `in_base` is the base's table for the entry's sort.
    fn entry(&self, entry: &Entry<'_>, in_base: Option<&TokenStream>) -> TokenStream {
        let case = match (entry.source, entry.in_base, in_base) {
            (Source::Inherited(..), Some((_, position)), Some(table)) => case_at(table, position),
            (other, ..) => source(other),
        };
        let others = entry.unless.iter().copied().map(source);
        others.fold(
            case,
            |case, other| quote!(<#case as __v::Row>::Tree<#other>),
        )
    }

    fn part(&self, item: &ItemStruct, index: usize, part: &Part<'_>) -> TokenStream {
        let inherited = part
            .entries
            .iter()
            .filter(|entry| matches!(entry.source, Source::Inherited(..)));
        let in_base = inherited.filter_map(|entry| entry.in_base).next();
        let in_base = in_base.map(|(_, position)| table_of(self.base(), position));
        let (table, declarations) = if part.entries.len() <= GROUP {
            let entries = part
                .entries
                .iter()
                .map(|entry| tag(self.entry(entry, in_base.as_ref())));
            (table(&entries.collect::<Vec<_>>()), TokenStream::new())
        } else {
            self.long_table(item, index, part, &in_base.unwrap_or_else(|| quote!(())))
        };
        let (index, sort) = (number(index), &part.sort);
        let part = self.implement(
            quote!(__v::Part<#index>),
            quote!(type Sort = #sort; type Table = #table;),
        );
        quote!(#part #declarations)
    }

    /// The table's type, and the declarations of it and its groups. They take the base's table as a
    /// parameter, so that rustc follows the chain of parents once and not for each entry.
    fn long_table(
        &self,
        item: &ItemStruct,
        index: usize,
        part: &Part<'_>,
        in_base: &TokenStream,
    ) -> (TokenStream, TokenStream) {
        let Self {
            params,
            this,
            bounds,
        } = self;
        let (vis, parameter) = (&item.vis, quote!(__Base));
        let arguments: Vec<TokenStream> = item.generics.params.iter().map(named).collect();
        let mut declarations = TokenStream::new();
        let mut declare = |name: &Ident,
                           kind: &str,
                           members: &[TokenStream],
                           padding: TokenStream| {
            let length = number(members.len());
            let slots = (0..GROUP)
                .map(|index| format_ident!("{}{index}", if kind == "Group" { "E" } else { "G" }));
            let (kind, members) = (
                format_ident!("{kind}"),
                members.iter().chain(std::iter::repeat(&padding)),
            );
            declarations.extend(quote! {
                #[doc(hidden)]
                #vis struct #name<#params __Base>(::core::marker::PhantomData<(#this, __Base)>) where #bounds;

                impl<#params __Base: __v::Table> __v::#kind for #name<#(#arguments,)* __Base> where #bounds {
                    type Len = #length;
                    #(type #slots = #members;)*
                }
            });
        };
        let mut groups = Vec::new();
        for (group, entries) in part.entries.chunks(GROUP).enumerate() {
            let entries: Vec<TokenStream> = entries
                .iter()
                .map(|entry| self.entry(entry, Some(&parameter)))
                .collect();
            let name = format_ident!("__Group{index}x{group}");
            declare(&name, "Group", &entries, quote!(__v::Empty));
            groups.push(quote!(#name<#(#arguments,)* __Base>));
        }
        let name = format_ident!("__Table{index}");
        declare(&name, "Table", &groups, quote!(()));
        (quote!(#name<#(#arguments,)* #in_base>), declarations)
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
    let parts =
        (language.parts.iter().enumerate()).map(|(number, part)| header.part(item, number, part));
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

fn table_of(language: impl ToTokens, position: Position) -> TokenStream {
    let part = number(position.part);
    quote!(<#language as __v::Part<#part>>::Table)
}

fn case_at(table: &TokenStream, position: Position) -> TokenStream {
    let group = format_ident!("G{}", position.index / GROUP);
    let entry = format_ident!("E{}", position.index % GROUP);
    quote!(<<#table as __v::Table>::#group as __v::Group>::#entry)
}

fn source(source: Source<'_>) -> TokenStream {
    match source {
        Source::Listed(case) => case.to_token_stream(),
        Source::Inherited(parent, position) => case_at(&table_of(parent, position), position),
    }
}

fn tag(row: TokenStream) -> TokenStream {
    quote_spanned!(at(&row)=> __v::Tag<#row>)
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
                let entry = header.entry(case, None);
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
