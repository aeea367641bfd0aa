//! A macro cannot evaluate `cfg`. So it writes its own call both ways, for one predicate at a time,
//! and rustc expands one of the two.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, GenericParam, Generics, Meta, Token};

use crate::tokens::regroup;

/// Two items, of which rustc keeps one.
pub fn both_ways(
    predicate: &TokenStream,
    mut item: impl FnMut(bool) -> TokenStream,
) -> TokenStream {
    let (on, off) = (item(true), item(false));
    quote!(#[cfg(#predicate)] #on #[cfg(not(#predicate))] #off)
}

/// The predicate of a `cfg` or a `cfg_attr`, and the attributes that the latter stands for.
fn condition(attribute: &Attribute) -> Option<(TokenStream, Option<Vec<Meta>>)> {
    let Meta::List(list) = &attribute.meta else {
        return None;
    };
    if list.path.is_ident("cfg") {
        return Some((list.tokens.clone(), None));
    }
    let parse = |input: ParseStream<'_>| {
        let mut predicate = TokenStream::new();
        while input.parse::<Option<Token![,]>>()?.is_none() {
            input.parse::<TokenTree>()?.to_tokens(&mut predicate);
        }
        let attributes = Punctuated::<Meta, Token![,]>::parse_terminated(input)?;
        Ok((predicate, Some(attributes.into_iter().collect())))
    };
    list.path
        .is_ident("cfg_attr")
        .then(|| list.parse_args_with(parse).ok())
        .flatten()
}

pub fn first<'a>(attributes: impl IntoIterator<Item = &'a Attribute>) -> Option<TokenStream> {
    attributes
        .into_iter()
        .find_map(condition)
        .map(|(predicate, _)| predicate)
}

/// Settles one predicate for something that has these attributes. Returns whether it still exists.
pub fn assume(attributes: &mut Vec<Attribute>, predicate: &TokenStream, holds: bool) -> bool {
    let (predicate, mut exists) = (predicate.to_string(), true);
    for attribute in std::mem::take(attributes) {
        match condition(&attribute).filter(|(own, _)| own.to_string() == predicate) {
            None => attributes.push(attribute),
            Some((_, None)) => exists &= holds,
            Some((_, Some(metas))) => {
                let metas = metas.into_iter().filter(|_| holds);
                attributes.extend(metas.map(|meta| Attribute {
                    meta,
                    ..attribute.clone()
                }));
            }
        }
    }
    exists
}

fn attributes_of(param: &mut GenericParam) -> &mut Vec<Attribute> {
    match param {
        GenericParam::Lifetime(param) => &mut param.attrs,
        GenericParam::Type(param) => &mut param.attrs,
        GenericParam::Const(param) => &mut param.attrs,
    }
}

pub fn first_in_generics(generics: &Generics) -> Option<TokenStream> {
    generics
        .params
        .iter()
        .find_map(|param| first(&*attributes_of(&mut param.clone())))
}

pub fn assume_in_generics(generics: &mut Generics, predicate: &TokenStream, holds: bool) {
    retain_in_generics(generics, &mut |attributes| {
        assume(attributes, predicate, holds)
    });
}

/// Keeps each parameter whose attributes `keep` accepts.
pub fn retain_in_generics(
    generics: &mut Generics,
    keep: &mut dyn FnMut(&mut Vec<Attribute>) -> bool,
) {
    for mut param in std::mem::take(&mut generics.params) {
        if keep(attributes_of(&mut param)) {
            generics.params.push(param);
        }
    }
}

/// The first predicate in a list of options, at any depth.
pub fn first_in_list(list: TokenStream) -> Option<TokenStream> {
    let mut found = None;
    retain_in_list(list, &mut |attributes| {
        found = found.take().or_else(|| first(&*attributes));
        true
    });
    found
}

pub fn assume_in_list(list: TokenStream, predicate: &TokenStream, holds: bool) -> TokenStream {
    retain_in_list(list, &mut |attributes| assume(attributes, predicate, holds))
}

pub fn without_conditions(list: TokenStream) -> TokenStream {
    retain_in_list(list, &mut |attributes| attributes.is_empty())
}

/// Keeps each member of a list, and of the lists in it, whose attributes `keep` accepts.
fn retain_in_list(
    list: TokenStream,
    keep: &mut dyn FnMut(&mut Vec<Attribute>) -> bool,
) -> TokenStream {
    if !list.to_string().contains('#') {
        return list;
    }
    let members = |input: ParseStream<'_>| {
        let mut kept = TokenStream::new();
        while !input.is_empty() {
            let mut attributes = input.call(Attribute::parse_outer)?;
            let is_kept = keep(&mut attributes);
            let (mut member, mut depth, mut previous) = (quote!(#(#attributes)*), 0_usize, ' ');
            while !input.is_empty() && (previous != ',' || depth > 0) {
                let mut token: TokenTree = input.parse()?;
                let symbol = match &mut token {
                    TokenTree::Punct(punct) => punct.as_char(),
                    TokenTree::Group(group) if group.delimiter() != Delimiter::None => {
                        *group = regroup(group, retain_in_list(group.stream(), keep));
                        ' '
                    }
                    _ => ' ',
                };
                depth = (depth + usize::from(symbol == '<'))
                    .saturating_sub(usize::from(symbol == '>' && previous != '-'));
                previous = symbol;
                token.to_tokens(&mut member);
            }
            kept.extend(is_kept.then_some(member));
        }
        Ok(kept)
    };
    members.parse2(list.clone()).unwrap_or(list)
}
