//! The module's items: helpers with their new parameters, and the language.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Fields, GenericParam, Generics, Item, ItemStruct, Type, Visibility, parse_quote};

use super::attributes::remove_derive;
use super::context::{Context, LanguageOptions, default_by_fields, respell, restricted};
use super::declared::{Declarations, Declared};
use super::reach::Speller;
use super::sorts;
use super::types::{self, Named};
use crate::attributes::derives;
use crate::errors::Errors;
use crate::options::Library;
use crate::tokens::{generated, name_of, named, words};

pub fn items(all: &Declarations, language: &LanguageOptions, errors: &mut Errors) -> TokenStream {
    let mut context = Context {
        all,
        language,
        generics: language_generics(all, language),
        lists: Vec::new(),
        has_deprecated_case: false,
        hidden: BTreeMap::new(),
    };
    let (mut output, mut types) = (TokenStream::new(), all.types.iter().enumerate().peekable());
    for (place, item) in all.items.iter().enumerate() {
        output.extend(match types.next_if(|(_, ty)| ty.item == place) {
            Some((index, ty)) if ty.is_sort => sorts::declare(&mut context, index, errors),
            Some((index, ty)) if ty.is_rewritten() || !ty.needs.carrying.is_empty() => {
                helper(&context, index, errors)
            }
            Some((_, ty)) => payload(ty, item, &language.library),
            None => {
                refuse_sorts_in(item, all, errors);
                item.to_token_stream()
            }
        });
    }
    if context.lists.is_empty() && errors.is_empty() {
        errors.at(
            &all.module,
            "this module has no sort; mark an enum or a struct with `#[sort]`",
        );
    }
    let (names, aliases) = (
        context.hidden.keys().map(generated),
        context.hidden.values(),
    );
    let language = language
        .name
        .as_ref()
        .map(|name| declare_language(&context, name));
    quote!(#output #(use #names as #aliases;)* #language)
}

fn language_generics(all: &Declarations, language: &LanguageOptions) -> Generics {
    let (mut generics, mut seen) = (Generics::default(), BTreeSet::new());
    for sort in all.types.iter().filter(|ty| ty.is_sort) {
        let used = restricted(&sort.generics, |place, param| {
            sort.keeps(place) || words(&language.annotation).contains(&name_of(param))
        });
        generics.params.extend(
            used.params
                .into_iter()
                .filter(|param| seen.insert(name_of(param))),
        );
        if let Some(clause) = used.where_clause {
            generics
                .make_where_clause()
                .predicates
                .extend(clause.predicates);
        }
    }
    let mut params: Vec<GenericParam> = std::mem::take(&mut generics.params).into_iter().collect();
    params.sort_by_key(|param| match param {
        GenericParam::Lifetime(_) => 0,
        GenericParam::Type(param) => 1 + u8::from(param.default.is_some()),
        GenericParam::Const(param) => 1 + u8::from(param.default.is_some()),
    });
    generics.params.extend(params);
    generics
}

fn declare_language(context: &Context<'_>, name: &Ident) -> TokenStream {
    let Context {
        all,
        language:
            LanguageOptions {
                annotation,
                display,
                library,
                ..
            },
        generics,
        lists,
        ..
    } = context;
    let visibilities = all
        .types
        .iter()
        .filter(|ty| ty.is_sort)
        .map(|ty| sorts::visibility(&all.items[ty.item]));
    // The language names every case, so it can be no more visible than any.
    let visibility = visibilities.min_by_key(|visibility| match visibility {
        Visibility::Inherited => 0,
        Visibility::Restricted(restricted) => 1 + u8::from(restricted.path.is_ident("crate")),
        Visibility::Public(_) => 3,
    });
    let (annotation, display, clause) = (annotation.iter(), display.iter(), &generics.where_clause);
    let allow = context
        .has_deprecated_case
        .then(|| quote!(#[allow(deprecated)]));
    let doc = format!(
        " The language of every case that `{}` declares.",
        all.module
    );
    quote! {
        #[doc = #doc]
        #[#library::language(#(#lists,)* #(annotation = #annotation,)* #(display = #display,)* crate = #library)]
        #allow
        #visibility struct #name #generics #clause;
    }
}

fn helper(context: &Context<'_>, owner: usize, errors: &mut Errors) -> TokenStream {
    let (all, library) = (context.all, &context.language.library);
    let ty = &all.types[owner];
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

    let mut item = all.items[ty.item].clone();
    let (attributes, own_generics, fields): (_, _, Vec<&mut Type>) = match &mut item {
        Item::Struct(it) => (
            &mut it.attrs,
            &mut it.generics,
            it.fields.iter_mut().map(|it| &mut it.ty).collect(),
        ),
        Item::Enum(it) => (
            &mut it.attrs,
            &mut it.generics,
            it.variants
                .iter_mut()
                .flat_map(|it| &mut it.fields)
                .map(|it| &mut it.ty)
                .collect(),
        ),
        Item::Type(it) => (&mut it.attrs, &mut it.generics, vec![&mut *it.ty]),
        _ => return item.into_token_stream(),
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
    if ty.is_alias
        && types::only_path(&types::parse(ty.parts[0].clone())).is_some_and(Named::is_box)
    {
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
fn payload(ty: &Declared, item: &Item, library: &Library) -> TokenStream {
    let (Item::Struct(ItemStruct { attrs, .. }) | Item::Enum(syn::ItemEnum { attrs, .. })) = item
    else {
        return item.to_token_stream();
    };
    let may_hold_terms = ty.generics.type_params().next().is_some()
        || ty.parts.iter().any(|part| words(part).contains("Fix"));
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

/// A field that is out of the macro's reach would name the sort, and not hold its terms.
fn refuse_sorts_in(item: &Item, all: &Declarations, errors: &mut Errors) {
    let mut refuse = |fields: &Fields, local: &BTreeSet<&Ident>, message: &str| {
        for field in fields {
            let words = words(&field.ty);
            let mut named = all
                .types
                .iter()
                .filter(|ty| ty.is_rewritten() && !local.contains(&ty.name));
            if !words.contains("Fix")
                && named.any(|ty| words.contains(ty.name.to_string().as_str()))
            {
                errors.at(&field.ty, message);
            }
        }
    };
    match item {
        Item::Union(union) => refuse(
            &Fields::Named(union.fields.clone()),
            &BTreeSet::new(),
            "a union cannot be traversed; use a struct or an enum",
        ),
        Item::Mod(syn::ItemMod {
            content: Some((_, items)),
            ..
        }) => {
            let types = items.iter().filter_map(|item| match item {
                Item::Struct(it) => Some((&it.ident, &it.generics, vec![&it.fields])),
                Item::Enum(it) => Some((
                    &it.ident,
                    &it.generics,
                    it.variants.iter().map(|it| &it.fields).collect(),
                )),
                _ => None,
            });
            let local = types
                .clone()
                .flat_map(|(name, generics, _)| {
                    generics.type_params().map(|it| &it.ident).chain([name])
                })
                .collect();
            let message =
                "`#[ast]` does not rewrite inner modules; move this type up, beside the sorts";
            types
                .flat_map(|(_, _, fields)| fields)
                .for_each(|fields| refuse(fields, &local, message));
        }
        _ => {}
    }
}
