//! The module's items: helpers with their new parameters, and the language.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Fields, GenericParam, Generics, Item, ItemStruct, Type, Visibility, parse_quote};

use super::attributes::remove_derive;
use super::declared::{Declarations, Declared, types_of};
use super::reach::Speller;
use super::sorts;
use super::types::{self, Named};
use crate::attributes::allowances;
use crate::attributes::derives;
use crate::errors::Errors;
use crate::options::Library;
use crate::tokens::{generated, mentions, name_of, named, parameters, predicates, words};

pub struct Language {
    pub name: Option<Ident>,
    pub annotation: Option<Type>,
    pub display: Option<Ident>,
    pub library: Library,
}

/// What the sorts of a module share.
pub struct Context<'a> {
    pub all: &'a Declarations,
    pub language: &'a Language,
    /// The parameters of the language: those of every sort, by name.
    pub generics: Generics,
    /// `Sort = [cases]`, for each sort.
    pub lists: Vec<TokenStream>,
    pub has_deprecated_case: bool,
    pub hidden: BTreeMap<Ident, Ident>,
}

pub fn items(all: &Declarations, language: &Language, errors: &mut Errors) -> TokenStream {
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

fn language_generics(all: &Declarations, language: &Language) -> Generics {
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
            Language {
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

/// Only the parameters that `keeps` accepts, and the bounds that mention no other.
pub fn restricted(generics: &Generics, keeps: impl Fn(usize, &GenericParam) -> bool) -> Generics {
    let (kept, dropped): (Vec<_>, Vec<_>) = generics
        .params
        .iter()
        .enumerate()
        .partition(|(place, param)| keeps(*place, param));
    let dropped: BTreeSet<String> = dropped.iter().map(|(_, param)| name_of(param)).collect();
    let is_kept = |bound: &dyn ToTokens| words(bound).is_disjoint(&dropped);
    let mut result = Generics::default();
    result.params.extend(kept.into_iter().map(|(_, param)| {
        let mut param = param.clone();
        match &mut param {
            GenericParam::Lifetime(it) => {
                it.bounds = it.bounds.iter().filter(|it| is_kept(it)).cloned().collect()
            }
            GenericParam::Type(it) => {
                it.bounds = it.bounds.iter().filter(|it| is_kept(it)).cloned().collect()
            }
            GenericParam::Const(_) => {}
        }
        param
    }));
    for predicate in generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates)
        .filter(|it| is_kept(it))
    {
        result
            .make_where_clause()
            .predicates
            .push(predicate.clone());
    }
    result
}

pub fn respell(
    ty: &mut Type,
    speller: &mut Speller<'_>,
    outer: &mut dyn FnMut(&Named) -> TokenStream,
) {
    *ty = Type::Verbatim(speller.spell(&types::parse(ty.to_token_stream()), outer));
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

/// The derive would ask for a default term, even for an `Option` of one.
pub fn default_by_fields(item: &ItemStruct) -> TokenStream {
    let (name, params, bounds) = (
        generated(&item.ident),
        parameters(&item.generics.params),
        predicates(&item.generics),
    );
    let (arguments, members) = (
        item.generics.params.iter().map(named),
        item.fields.members(),
    );
    // A bound on a field that holds the type itself would go in a circle.
    let types = types_of(&item.fields)
        .into_iter()
        .filter(|ty| !mentions(ty, |it| it == "Self" || *it == item.ident));
    let allowances = allowances(&item.attrs);
    quote! {
        #[automatically_derived]
        #allowances
        impl<#params> ::core::default::Default for #name<#(#arguments),*> where #(#types: ::core::default::Default,)* #bounds {
            fn default() -> Self {
                Self { #(#members: ::core::default::Default::default(),)* }
            }
        }
    }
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
