//! The types that a module declares.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Attribute, Field, Fields, Generics, Item, Meta, Token, UseTree};

use crate::attributes::ends_in;
use crate::cfg;
use crate::errors::Errors;

pub struct Declarations {
    pub module: Ident,
    pub items: Vec<Item>,
    pub types: Vec<Declared>,
    by_name: BTreeMap<String, usize>,
}

pub struct Declared {
    /// Its place among the items.
    pub item: usize,
    pub name: Ident,
    pub generics: Generics,
    pub is_sort: bool,
    pub is_alias: bool,
    /// The type of each field, or what an alias stands for.
    pub parts: Vec<TokenStream>,
    pub needs: Needs,
}

/// Sorts are numbered as types are, and parameters by their place.
#[derive(Clone, Default, PartialEq)]
pub struct Needs {
    pub sorts: BTreeSet<usize>,
    /// The parameters that are still used once each sort is a parameter itself.
    pub used: BTreeSet<usize>,
    /// The type parameters that are given a sort somewhere.
    pub carrying: BTreeSet<usize>,
}

impl Declared {
    /// Whether its parameters change.
    pub fn is_rewritten(&self) -> bool {
        self.is_sort || !self.needs.sorts.is_empty()
    }
}

impl Declarations {
    pub fn new(module: &Ident, mut items: Vec<Item>, errors: &mut Errors) -> Self {
        let types = items
            .iter_mut()
            .enumerate()
            .filter_map(|(place, item)| declared(place, item, errors));
        let types: Vec<Declared> = types.collect();
        let by_name = types
            .iter()
            .enumerate()
            .map(|(index, ty)| (ty.name.unraw().to_string(), index))
            .collect();
        let mut this = Self {
            module: module.clone(),
            items,
            types,
            by_name,
        };
        for place in 0..this.items.len() {
            let mut renames = Vec::new();
            if let Item::Use(import) = &this.items[place] {
                collect_renames(&import.tree, Vec::new(), &mut renames);
            }
            let renames: Vec<_> = renames
                .into_iter()
                .filter_map(|(path, name)| Some((name, this.resolve(&path)?)))
                .collect();
            // The fields that used the new name of a sort now have a parameter in its place.
            if let Item::Use(import) = &mut this.items[place]
                && renames.iter().any(|(_, index)| this.types[*index].is_sort)
            {
                import
                    .attrs
                    .push(syn::parse_quote!(#[allow(unused_imports)]));
            }
            this.by_name.extend(renames);
        }
        this
    }

    /// The type that a path names, if it is one of these.
    pub fn resolve(&self, path: &[Ident]) -> Option<usize> {
        let (name, prefix) = path.split_last()?;
        let is_here = match prefix {
            [] => true,
            [only] => only == "self",
            [first, .., last] => (first == "crate" || first == "super") && *last == self.module,
        };
        self.by_name
            .get(&name.unraw().to_string())
            .copied()
            .filter(|_| is_here)
    }
}

fn collect_renames(tree: &UseTree, mut path: Vec<Ident>, renames: &mut Vec<(Vec<Ident>, String)>) {
    match tree {
        UseTree::Path(step) => {
            path.push(step.ident.clone());
            collect_renames(&step.tree, path, renames);
        }
        UseTree::Rename(rename) => {
            path.push(rename.ident.clone());
            renames.push((path, rename.rename.unraw().to_string()));
        }
        UseTree::Group(group) => group
            .items
            .iter()
            .for_each(|tree| collect_renames(tree, path.clone(), renames)),
        UseTree::Name(_) | UseTree::Glob(_) => {}
    }
}

fn is_named(attribute: &Attribute, name: &str) -> bool {
    ends_in(attribute.path(), name)
}

pub fn types_of<'a>(fields: impl IntoIterator<Item = &'a Field>) -> Vec<TokenStream> {
    fields
        .into_iter()
        .map(|field| field.ty.to_token_stream())
        .collect()
}

/// Takes the `#[sort]` off the item.
fn declared(place: usize, item: &mut Item, errors: &mut Errors) -> Option<Declared> {
    let is_alias = matches!(item, Item::Type(_));
    let (attributes, name, generics, parts) = match item {
        Item::Struct(it) => (&mut it.attrs, &it.ident, &it.generics, types_of(&it.fields)),
        Item::Enum(it) => (
            &mut it.attrs,
            &it.ident,
            &it.generics,
            types_of(it.variants.iter().flat_map(|it| &it.fields)),
        ),
        Item::Type(it) => (
            &mut it.attrs,
            &it.ident,
            &it.generics,
            vec![it.ty.to_token_stream()],
        ),
        _ => return None,
    };
    if attributes
        .iter()
        .any(|it| is_named(it, "variant") || is_named(it, "language"))
    {
        return None;
    }
    let markers: Vec<Attribute> = attributes
        .extract_if(.., |it| is_named(it, "sort"))
        .collect();
    for marker in &markers {
        if is_alias {
            errors.at(
                marker,
                "an alias cannot be a sort; mark an enum or a struct",
            );
        } else if !matches!(marker.meta, Meta::Path(_)) {
            errors.at(marker, "`#[sort]` takes no arguments here");
        }
    }
    let is_sort = !markers.is_empty() && !is_alias;
    Some(Declared {
        item: place,
        name: name.clone(),
        generics: generics.clone(),
        is_sort,
        is_alias,
        parts,
        needs: Needs::default(),
    })
}

/// Keeps the parts of a type whose attributes `keep` accepts, and says whether it accepts the type's.
fn retain(item: &mut Item, keep: &mut dyn FnMut(&mut Vec<Attribute>) -> bool) -> bool {
    fn retain_in<T>(list: &mut Punctuated<T, Token![,]>, keep: impl FnMut(T) -> Option<T>) {
        *list = std::mem::take(list).into_iter().filter_map(keep).collect();
    }

    fn retain_fields(fields: &mut Fields, keep: &mut dyn FnMut(&mut Vec<Attribute>) -> bool) {
        if let Fields::Named(syn::FieldsNamed { named: list, .. })
        | Fields::Unnamed(syn::FieldsUnnamed { unnamed: list, .. }) = fields
        {
            retain_in(list, |mut field| keep(&mut field.attrs).then_some(field));
        }
    }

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
