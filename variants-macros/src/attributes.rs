//! Reading the attributes of a user's item.

use proc_macro2::TokenStream;
use quote::quote;
use syn::punctuated::Punctuated;
use syn::{Attribute, Meta, Path, Token};

/// The options in `name(a, b = "c")`.
pub fn list_in(meta: &Meta) -> syn::Result<Vec<Meta>> {
    let options = meta
        .require_list()?
        .parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated)?;
    Ok(options.into_iter().collect())
}

pub fn ends_in(path: &Path, name: &str) -> bool {
    path.segments.last().is_some_and(|last| last.ident == name)
}

/// The traits in an attribute, if it is a derive.
pub fn derived(attribute: &Attribute) -> Vec<Path> {
    if !ends_in(attribute.path(), "derive") {
        return Vec::new();
    }
    let paths = attribute.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated);
    paths.into_iter().flatten().collect()
}

/// Whether the attributes derive this trait.
pub fn derives(attributes: &[Attribute], name: &str) -> bool {
    attributes
        .iter()
        .flat_map(derived)
        .any(|path| ends_in(&path, name))
}

/// What an item's own attributes allow, for the code that is generated beside it.
pub fn allowances(attributes: &[Attribute]) -> TokenStream {
    let lists = attributes.iter().filter(|attribute| {
        attribute.path().is_ident("allow") || attribute.path().is_ident("expect")
    });
    let lints = lists.flat_map(|list| list_in(&list.meta).unwrap_or_default());
    // Code that may be dead would keep the item alive.
    let allowed = lints.filter(|lint| {
        matches!(lint, Meta::Path(path) if !path.is_ident("dead_code") && !path.is_ident("unused"))
    });
    quote!(#(#[allow(#allowed)])*)
}
