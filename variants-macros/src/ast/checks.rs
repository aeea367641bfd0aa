//! Refusing a sort where it would be taken for a payload, and so be skipped in silence.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::ItemUnion;

use super::declared::{Declarations, Meaning};
use super::form::COLLECTIONS;
use super::types::{self, Piece, only_path};
use crate::errors::Errors;
use crate::tokens::{at, name_of, words};

pub fn refuse_sorts_in(union: &ItemUnion, all: &Declarations, module: usize, errors: &mut Errors) {
    for field in &union.fields.named {
        let pieces = types::parse(field.ty.to_token_stream());
        let is_rewritten = |path: &[_]| {
            all.resolve(module, path)
                .is_some_and(|it| all.types[it].is_rewritten())
        };
        if !words(&field.ty).contains("Fix")
            && types::any_path(&pieces, &mut |it| is_rewritten(&it.path))
        {
            errors.at(
                &field.ty,
                "a union cannot be traversed; use a struct or an enum",
            );
        }
    }
}

/// Has rustc check that no payload of the types in `module` is really a sort, by a name from outside.
pub fn payloads_are_no_sorts(
    all: &Declarations,
    module: usize,
    library: &TokenStream,
) -> Option<TokenStream> {
    let mut payloads = BTreeMap::new();
    for (owner, ty) in all.types.iter().enumerate() {
        if ty.module == module && (!ty.is_alias || ty.is_rewritten()) {
            ty.parts
                .iter()
                .for_each(|part| collect(all, owner, part, &mut payloads));
        }
    }
    let checks = payloads
        .values()
        .map(|ty| quote_spanned!(at(ty)=> __v::payload::<#ty>().__allowed();));
    (!payloads.is_empty()).then(|| {
        quote! {
            const _: fn() = || {
                use #library::__private as __v;

                #[allow(deprecated)]
                { #(#checks)* }
            };
        }
    })
}

/// Finds the payloads that are paths without a parameter, each once.
fn collect(
    all: &Declarations,
    owner: usize,
    part: &[Piece],
    found: &mut BTreeMap<String, TokenStream>,
) {
    let items = types::tuple_items(part).or_else(|| Some(vec![types::bracketed_item(part)?.0]));
    for item in items.into_iter().flatten() {
        collect(all, owner, item, found);
    }
    let Some(path) = only_path(part) else { return };
    let is_a_type = |place: usize, index: usize| {
        matches!(
            all.types[index].generics.params.get(place),
            Some(syn::GenericParam::Type(_))
        )
    };
    let arguments = path.arguments.iter().enumerate();
    match all.meaning(owner, &path.path) {
        Meaning::Param(_) => {}
        Meaning::Type(index)
            if all.types[index].is_rewritten()
                || !all.types[index].is_alias
                || arguments.len() > 0 =>
        {
            let arguments = arguments.filter(|(place, _)| is_a_type(*place, index));
            arguments.for_each(|(_, argument)| collect(all, owner, argument, found));
        }
        _ if path.arguments.is_empty() => {
            let name = path.head.to_string();
            if !all.types[owner]
                .generics
                .params
                .iter()
                .any(|it| name_of(it) == name)
            {
                found.entry(name).or_insert_with(|| path.head.clone());
            }
        }
        _ if path.ends_in(&["PhantomData"]) => {}
        _ if path.is_box() || path.ends_in(&COLLECTIONS) => {
            arguments
                .take(2)
                .for_each(|(_, argument)| collect(all, owner, argument, found));
        }
        _ => {}
    }
}
