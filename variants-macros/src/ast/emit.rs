//! The module again, with each type rewritten, and the language.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{GenericParam, Generics, Item, ItemUse, UseTree, parse_quote};

use super::context::{Context, LanguageOptions, restricted};
use super::declared::{Declarations, SeenFrom, visibility};
use super::modules::{Placed, TOP, Target};
use super::parameters::outlives;
use super::shapes::Shapes;
use super::{checks, helpers, impls, mirror, sorts};
use crate::errors::Errors;
use crate::tokens::{at, generated, name_of, parameters, predicates, words};

pub fn items(
    all: &Declarations,
    language: &LanguageOptions,
    shapes: &Shapes,
    errors: &mut Errors,
) -> TokenStream {
    let stated = language.annotation.as_ref().map(ToTokens::to_token_stream);
    let annotation = stated.or_else(|| shapes.annotations.first().map(|(ty, _)| ty.clone()));
    let mut context = Context {
        all,
        language,
        generics: language_generics(all, language, &annotation),
        lists: Vec::new(),
        has_deprecated_case: false,
        hidden: BTreeMap::new(),
        defaults: TokenStream::new(),
    };
    let output = module(&mut context, TOP, shapes, errors);
    if context.lists.is_empty() && errors.is_empty() {
        errors.at(
            all.modules.top_name(),
            "this module has no sort; mark an enum or a struct with `#[sort]`",
        );
    }
    let language = language
        .name
        .as_ref()
        .map(|name| declare_language(&context, name, annotation.as_ref()));
    let (defaults, agreement) = (
        &context.defaults,
        annotation.and_then(|it| one_annotation(&context, &it, shapes)),
    );
    quote!(#output #language #defaults #agreement)
}

fn module(
    context: &mut Context<'_>,
    module: usize,
    shapes: &Shapes,
    errors: &mut Errors,
) -> TokenStream {
    let (all, library, mut output) = (context.all, context.library_in(module), TokenStream::new());
    let types = all
        .types
        .iter()
        .enumerate()
        .filter(|(_, ty)| ty.module == module);
    let mut types = types.peekable();
    for (place, placed) in all
        .items
        .iter()
        .enumerate()
        .filter(|(_, it)| it.module == module)
    {
        output.extend(match types.next_if(|(_, ty)| ty.item == place) {
            Some((index, ty)) if ty.is_sort => sorts::declare(context, index, errors),
            Some((index, ty)) if ty.is_rewritten() || !ty.needs.carrying.is_empty() => {
                helpers::helper(context, index, errors)
            }
            Some((_, ty)) => helpers::payload(ty, &placed.item, &library),
            None => other_item(context, placed, shapes, errors),
        });
    }
    let hidden = context.hidden.remove(&module).unwrap_or_default();
    let (names, aliases) = (hidden.keys().map(generated), hidden.values());
    let checks = checks::payloads_are_no_sorts(all, module, &library);
    // After a mistake, the conversions would only report it again.
    let mirrors = shapes
        .plan
        .as_ref()
        .zip(context.language.mirrors.as_ref())
        .filter(|_| errors.is_empty());
    let conversions =
        mirrors.and_then(|(plan, parser)| mirror::items(context, plan, parser, module));
    // The checks come first, so that their error is before those that follow from it.
    quote!(#checks #output #(use #names as #aliases;)* #conversions)
}

fn other_item(
    context: &mut Context<'_>,
    placed: &Placed,
    shapes: &Shapes,
    errors: &mut Errors,
) -> TokenStream {
    let (all, mut item) = (context.all, placed.item.clone());
    match (&mut item, placed.opens) {
        (
            Item::Mod(syn::ItemMod {
                content: Some((_, items)),
                ..
            }),
            Some(inner),
        ) => {
            items.push(Item::Verbatim(module(context, inner, shapes, errors)));
        }
        (Item::Impl(it), _)
            if let Some(changed) = impls::with_parameters(all, placed.module, it, errors) =>
        {
            return changed;
        }
        (Item::Union(it), _) => checks::refuse_sorts_in(it, all, placed.module, errors),
        // The fields that used the import of a sort now have a parameter in its place.
        (Item::Use(ItemUse { tree, .. }), _)
            if may_import_sort(all, placed.module, tree, Vec::new()) =>
        {
            return quote!(#[allow(unused_imports)] #item);
        }
        _ => {}
    }
    item.into_token_stream()
}

fn may_import_sort(
    all: &Declarations,
    module: usize,
    tree: &UseTree,
    mut path: Vec<Ident>,
) -> bool {
    match tree {
        UseTree::Group(it) => {
            return it
                .items
                .iter()
                .any(|it| may_import_sort(all, module, it, path.clone()));
        }
        UseTree::Path(it) => {
            return may_import_sort(
                all,
                module,
                &it.tree,
                [path, vec![it.ident.clone()]].concat(),
            );
        }
        UseTree::Name(syn::UseName { ident }) | UseTree::Rename(syn::UseRename { ident, .. }) => {
            path.push(ident.clone())
        }
        UseTree::Glob(_) => {}
    }
    match all.modules.resolve(module, &path) {
        Some(Target::Type(index)) => all.types[index].is_sort,
        found => found.is_some(),
    }
}

/// Has rustc check that each wrapper gives the language's type of annotation.
fn one_annotation(
    context: &Context<'_>,
    annotation: &TokenStream,
    shapes: &Shapes,
) -> Option<TokenStream> {
    let mut seen = BTreeSet::from([annotation.to_string()]);
    let others = shapes
        .annotations
        .iter()
        .filter(|(ty, _)| seen.insert(ty.to_string()));
    let checks = Vec::from_iter(others.map(|(ty, wrapper)| {
        quote_spanned!(at(&context.all.types[*wrapper].name)=> __v::one_annotation::<#ty, #annotation>();)
    }));
    let (params, bounds) = (
        parameters(&context.generics.params),
        predicates(&context.generics),
    );
    let library = &context.language.library;
    (!checks.is_empty()).then(|| {
        quote! {
            const _: () = {
                use #library::__private as __v;

                #[allow(dead_code, clippy::extra_unused_type_parameters, clippy::extra_unused_lifetimes)]
                fn __check<#params>() where #bounds { #(#checks)* }
            };
        }
    })
}

fn language_generics(
    all: &Declarations,
    language: &LanguageOptions,
    annotation: &Option<TokenStream>,
) -> Generics {
    let (mut generics, mut seen) = (Generics::default(), BTreeSet::new());
    for sort in all.types.iter().filter(|ty| ty.is_sort) {
        let used = restricted(&sort.generics, |place, param| {
            sort.keeps(place) || words(annotation).contains(&name_of(param))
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
    let mut implied = outlives(all);
    if language.annotation.is_none() && !words(annotation).is_disjoint(&seen) {
        implied.push(parse_quote!(#annotation: ::core::clone::Clone));
    }
    if !implied.is_empty() {
        generics.make_where_clause().predicates.extend(implied);
    }
    generics
}

fn declare_language(
    context: &Context<'_>,
    name: &Ident,
    annotation: Option<&TokenStream>,
) -> TokenStream {
    let Context {
        all,
        language: LanguageOptions {
            display, library, ..
        },
        generics,
        lists,
        ..
    } = context;
    // The language names every case, so it can be no more visible than any.
    let visibility = all
        .least_visible_sort()
        .filter(|sort| all.seen_from(*sort) > SeenFrom::Top)
        .map(|sort| visibility(all.item(sort)));
    let (annotation, display, clause) = (
        annotation.into_iter(),
        display.iter(),
        &generics.where_clause,
    );
    let allow = context
        .has_deprecated_case
        .then(|| quote!(#[allow(deprecated)]));
    let doc = format!(
        " The language of every case that `{}` declares.",
        all.modules.top_name()
    );
    quote! {
        #[doc = #doc]
        #[#library::language(#(#lists,)* #(annotation = #annotation,)* #(display = #display,)* crate = #library)]
        #allow
        #visibility struct #name #generics #clause;
    }
}
