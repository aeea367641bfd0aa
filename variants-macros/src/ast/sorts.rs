//! A type marked `#[sort]`, as a sort and a module of cases.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Attribute, GenericParam, Item, ItemStruct, parse_quote};

use super::attributes::{Shared, default_without_bounds, remove_derive};
use super::context::{Context, default_by_fields, respell, restricted};
use super::declared::{types_of, visibility};
use super::modules::TOP;
use super::reach::Found;
use super::scope::{Scope, deepen, snake_case};
use super::speller::Speller;
use super::types;
use crate::attributes::allowances;
use crate::errors::Errors;
use crate::tokens::{at, generated, named, parameters, predicates};

struct CaseItem {
    item: ItemStruct,
    /// The option that gives its stored name.
    rename: Option<TokenStream>,
    is_default: bool,
}

/// The attributes of the type, and its cases as they were written.
fn cases_of(item: &Item, errors: &mut Errors) -> (Vec<Attribute>, Vec<CaseItem>) {
    match item.clone() {
        Item::Struct(mut item) => {
            let is_default = remove_derive(&mut item.attrs, "Default");
            (
                item.attrs.clone(),
                vec![CaseItem {
                    item,
                    rename: None,
                    is_default,
                }],
            )
        }
        Item::Enum(mut sort) => {
            let has_default = remove_derive(&mut sort.attrs, "Default");
            let (shared, visibility) = (Shared::of(sort.attrs.clone(), errors), &sort.vis);
            let cases = sort.variants.into_iter().map(|mut variant| {
                let is_default =
                    has_default && variant.attrs.iter().any(|it| it.path().is_ident("default"));
                let (attributes, rename) = shared.for_case(&mut variant, errors);
                variant
                    .fields
                    .iter_mut()
                    .for_each(|field| field.vis = visibility.clone());
                let (name, mut item): (_, ItemStruct) =
                    (variant.ident, parse_quote!(#visibility struct CaseItem;));
                (item.attrs, item.ident, item.fields) = (attributes, name, variant.fields);
                CaseItem {
                    item,
                    rename,
                    is_default,
                }
            });
            (sort.attrs, cases.collect())
        }
        _ => (Vec::new(), Vec::new()),
    }
}

pub fn module_name(sort: &Ident, errors: &mut Errors) -> Ident {
    let name = snake_case(&sort.unraw().to_string());
    let span = at(sort);
    if ["self", "super", "crate", "_"].contains(&name.as_str()) || *sort == name {
        errors.at(sort, format!("the cases of this sort go in a module named `{name}`, which cannot be; rename the sort"));
        return Ident::new(&format!("{name}_cases"), span);
    }
    match syn::parse_str::<Ident>(&name).is_ok() && name != "gen" {
        true => Ident::new(&name, span),
        false => Ident::new_raw(&name, span),
    }
}

pub fn declare(context: &mut Context<'_>, owner: usize, errors: &mut Errors) -> TokenStream {
    let (all, home) = (context.all, context.all.types[owner].module);
    let (library, from_top) = (context.library_in(home), all.modules.route(TOP, home));
    let (sort, item) = (&all.types[owner].name, all.item(owner));
    let (visibility, module, (attributes, cases)) = (
        visibility(item),
        module_name(sort, errors),
        cases_of(item, errors),
    );
    if all
        .sorts()
        .any(|(other, ty)| other < owner && ty.name == *sort)
    {
        errors.at(
            sort,
            format!("a language has one sort named `{sort}`; rename this one"),
        );
    }
    let names = cases
        .iter()
        .map(|case| case.item.ident.unraw().to_string())
        .collect();
    let mut scope = Scope::new(all, home, names, context.hidden.entry(home).or_default());
    let inner_library = scope.paths(&types::parse(quote!(#library)));

    let (mut declared, mut listed, mut default) = (TokenStream::new(), Vec::new(), None);
    for CaseItem {
        mut item,
        rename,
        is_default,
    } in cases
    {
        context.has_deprecated_case |= item.attrs.iter().any(|it| it.path().is_ident("deprecated"));
        let mut found = Found::new(all, owner);
        types_of(&item.fields)
            .into_iter()
            .for_each(|ty| _ = found.scan(&types::parse(ty)));
        item.generics = restricted(&all.types[owner].generics, |place, _| {
            found.needs.used.contains(&place)
        });
        let (name, arguments): (_, Vec<_>) = (
            item.ident.clone(),
            item.generics.params.iter().map(named).collect(),
        );
        let path = generated(&name);
        listed.push(if arguments.is_empty() {
            quote!(#from_top #module::#path)
        } else {
            quote!(#from_top #module::#path<#(#arguments),*>)
        });

        let mut speller = Speller {
            all,
            owner,
            declaring: &name,
            errors,
        };
        item.generics
            .type_params_mut()
            .for_each(|param| param.attrs.push(parse_quote!(#[data])));
        for child in &found.needs.sorts {
            let (param, sort) = (
                generated(&speller.parameter(*child)),
                all.path_to(home, *child),
            );
            item.generics.params.push(GenericParam::Type(
                parse_quote!(#[sort(super::#sort)] #param),
            ));
        }
        for field in &mut item.fields {
            default_without_bounds(field, all, owner);
            respell(&mut field.ty, &mut speller, &mut |named| scope.head(named));
            field.attrs = field
                .attrs
                .drain(..)
                .map(|it| scope.attribute(it))
                .collect();
            field.vis = deepen(&field.vis);
        }
        item.attrs = item
            .attrs
            .into_iter()
            .map(|it| scope.attribute(it))
            .collect();
        item.vis = deepen(visibility);
        let own_sort = generated(sort);
        declared.extend(quote!(#[#inner_library::variant(sort = super::#own_sort, #rename crate = #inner_library)] #item));
        if is_default {
            declared.extend(default_by_fields(&item));
            default = Some(quote!(#from_top #module::#path));
        }
    }

    let own_sort = all.path_to(TOP, owner);
    context.lists.push(quote!(#own_sort = [#(#listed),*]));
    let docs: Vec<&Attribute> = attributes
        .iter()
        .filter(|it| it.path().is_ident("doc"))
        .collect();
    let marker = match sort == "Expr" {
        true => quote!(#(#docs)* #visibility use #library::Expr;),
        false => {
            let allowances = allowances(&attributes);
            quote!(#(#docs)* #allowances #[#library::sort(crate = #library)] #visibility struct #sort;)
        }
    };
    let default = default.and_then(|case| default_term(context, &own_sort, &case));
    context.defaults.extend(default);
    let title = format!(" The cases of `{sort}`.\n");
    quote! {
        #marker
        #[doc = #title]
        #(#docs)*
        #visibility mod #module {
            use super::*;

            #declared
        }
    }
}

fn default_term(
    context: &Context<'_>,
    sort: &TokenStream,
    case: &TokenStream,
) -> Option<TokenStream> {
    let (language, library) = (
        generated(context.language.name.as_ref()?),
        &context.language.library,
    );
    let (params, bounds) = (
        parameters(&context.generics.params),
        predicates(&context.generics),
    );
    let arguments = context.generics.params.iter().map(named);
    Some(quote! {
        impl<#params> #library::for_terms::Default<#sort> for #language<#(#arguments),*> where #bounds {
            fn default() -> #library::Fix<Self, #sort> {
                #library::inj(match ::core::default::Default::default() { case @ #case { .. } => case })
            }
        }
    })
}
