//! The types that are no sorts: helpers, with their new parameters, and payloads.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{GenericParam, Item, ItemStruct, parse_quote};

use super::attributes::{default_without_bounds, remove_derive};
use super::context::{Context, default_by_fields, respell, restricted};
use super::declared::{Declared, TypeItem, fields_of};
use super::modules::TOP;
use super::speller::Speller;
use super::types::{self, Named};
use crate::attributes::derives;
use crate::errors::Errors;
use crate::tokens::{generated, named};

pub fn helper(context: &Context<'_>, owner: usize, errors: &mut Errors) -> TokenStream {
    let (all, ty) = (context.all, &context.all.types[owner]);
    let (library, mut item) = (context.library_in(ty.module), all.item(owner).clone());
    // In an inner module, a type that derives it by hand has said which parameters are children.
    let is_by_hand = ty.module != TOP
        && TypeItem::of(&mut item).is_some_and(|it| derives(it.attributes, "Traverse"));
    if is_by_hand && !ty.is_rewritten() {
        return item.into_token_stream();
    }
    let mut speller = Speller {
        all,
        owner,
        declaring: &ty.name,
        errors,
    };
    let mut marked = ty.generics.clone();
    for (place, param) in marked.params.iter_mut().enumerate() {
        if let GenericParam::Type(param) = param
            && !ty.is_alias
            && !ty.needs.carrying.contains(&place)
        {
            param.attrs.push(parse_quote!(#[data]));
        }
    }
    let mut generics = restricted(&marked, |place, _| ty.keeps(place));
    for (place, sort) in (ty.place_of_sorts()..).zip(&ty.needs.sorts) {
        generics.params.insert(
            place,
            GenericParam::Type(generated(&speller.parameter(*sort)).into()),
        );
    }

    for field in fields_of(&mut item) {
        default_without_bounds(field, all, owner);
    }
    let Some(TypeItem {
        attributes,
        generics: own_generics,
        types: fields,
    }) = TypeItem::of(&mut item)
    else {
        return item.into_token_stream();
    };
    *own_generics = generics;
    fields
        .into_iter()
        .for_each(|field| respell(field, &mut speller, &mut |named| named.head.clone()));
    if !ty.is_alias && !derives(attributes, "Traverse") {
        attributes.extend([
            parse_quote!(#[derive(#library::Traverse)]),
            parse_quote!(#[traverse(crate = #library)]),
        ]);
    }
    // An alias of `Box` may have gone from every field.
    if ty.is_alias && types::only_path(&ty.parts[0]).is_some_and(Named::is_box) {
        attributes.push(parse_quote!(#[allow(dead_code)]));
    }
    let default = match &mut item {
        Item::Struct(item) if ty.is_rewritten() => {
            remove_derive(&mut item.attrs, "Default").then(|| default_by_fields(item))
        }
        _ => None,
    };
    quote!(#item #default)
}

/// A type that reaches no sort stays as it is, and may stand beside terms in what a pass runs on.
pub fn payload(ty: &Declared, item: &Item, library: &TokenStream) -> TokenStream {
    let (Item::Struct(ItemStruct { attrs, .. }) | Item::Enum(syn::ItemEnum { attrs, .. })) = item
    else {
        return item.to_token_stream();
    };
    let may_hold_terms = ty.generics.type_params().next().is_some()
        || ty
            .parts
            .iter()
            .any(|part| types::any_path(part, &mut |it| it.ends_in(&["Fix"])));
    if may_hold_terms
        || derives(attrs, "Traverse")
        || attrs.iter().any(|it| it.path().is_ident("deprecated"))
    {
        return item.to_token_stream();
    }
    let (name, (params, _, clause)) = (generated(&ty.name), ty.generics.split_for_impl());
    let arguments = ty.generics.params.iter().map(named);
    quote!(#item #[doc(hidden)] impl #params #library::__private::Childless for #name<#(#arguments),*> #clause {})
}
