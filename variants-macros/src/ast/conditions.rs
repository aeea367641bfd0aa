//! The `cfg`s that decide which types, fields and names exist. Which parameters a type needs depends on them.

use proc_macro2::TokenStream;
use syn::punctuated::Punctuated;
use syn::{Attribute, Fields, Item, Token};

use super::modules::content;
use crate::cfg;

type Keep<'a> = &'a mut dyn FnMut(&mut Vec<Attribute>) -> bool;

fn retain_in<T>(list: &mut Punctuated<T, Token![,]>, keep: impl FnMut(T) -> Option<T>) {
    *list = std::mem::take(list).into_iter().filter_map(keep).collect();
}

fn retain_fields(fields: &mut Fields, keep: Keep<'_>) {
    if let Fields::Named(syn::FieldsNamed { named: list, .. })
    | Fields::Unnamed(syn::FieldsUnnamed { unnamed: list, .. }) = fields
    {
        retain_in(list, |mut field| keep(&mut field.attrs).then_some(field));
    }
}

/// Keeps the parts of an item whose attributes `keep` accepts, and says whether it accepts the item's.
fn retain(item: &mut Item, keep: Keep<'_>) -> bool {
    let (attributes, generics) = match item {
        Item::Struct(item) => {
            retain_fields(&mut item.fields, keep);
            (&mut item.attrs, &mut item.generics)
        }
        Item::Enum(item) => {
            retain_in(&mut item.variants, |mut variant| {
                retain_fields(&mut variant.fields, keep);
                keep(&mut variant.attrs).then_some(variant)
            });
            (&mut item.attrs, &mut item.generics)
        }
        Item::Type(item) => (&mut item.attrs, &mut item.generics),
        Item::Use(item) => return keep(&mut item.attrs),
        Item::Mod(item) => {
            let is_kept = keep(&mut item.attrs);
            if let Some(items) = content(item) {
                items.retain_mut(|item| retain(item, keep));
            }
            return is_kept;
        }
        _ => return true,
    };
    cfg::retain_in_generics(generics, keep);
    keep(attributes)
}

pub fn first_condition(item: &mut Item) -> Option<TokenStream> {
    let mut found = None;
    retain(item, &mut |attributes| {
        found = found.take().or_else(|| cfg::first(&*attributes));
        true
    });
    found
}

/// Settles one predicate. Returns whether the item still exists.
pub fn assume(item: &mut Item, predicate: &TokenStream, holds: bool) -> bool {
    retain(item, &mut |attributes| {
        cfg::assume(attributes, predicate, holds)
    })
}
