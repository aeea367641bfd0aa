//! The impls of a case.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Data, GenericParam};

use super::model::Case;
use crate::children::{Container, Holds};
use crate::names::{id_type, module_digits};
use crate::relations::inclusions;
use crate::tokens::{mentions, parameters, predicates};

pub fn impls(case: &Case) -> TokenStream {
    let Case {
        item,
        children,
        sort,
        library,
    } = case;
    let container = Container { item, children };
    if matches!(item.data, Data::Union(_)) {
        return TokenStream::new();
    }

    let name = item.ident.unraw().to_string();
    let id = id_type(
        &format!("{name}{}", fields_text(&container)),
        quote!(__v::ModuleOf<Self>),
    );
    let module = module_digits();
    let bounds = predicates(&item.generics);
    let all_params = parameters(&item.generics.params);
    let payload_params = parameters(
        item.generics
            .params
            .iter()
            .filter(|p| !container.is_child(p)),
    );

    let any = container.applied(|child| child.name.to_token_stream());
    let bare = container.applied(|_| quote!(()));
    let with = container.applied(|child| match &child.holds {
        Holds::Sort(sort) => quote!(__F::Of<#sort>),
        Holds::Shape => child.name.to_token_stream(),
    });
    let methods = container.methods("__", "With");
    let inclusions = inclusions(&item.ident, &payload_params, &bare, &bounds);
    let assumed = assumed_by_derives(&container);
    let allow = mentions(item, |ident| ident == "deprecated").then(|| quote!(#[allow(deprecated)]));

    quote! {
        #allow
        const _: () = {
            use #library::__private::{self as __v, Unliftable as _};

            impl<#all_params> __v::Case for #any where #bounds {
                type Sort = #sort;
                const CASE_NAME: &'static __v::str = #name;
                type Id = #id;
                type Module = #module;
                type Bare = #bare;
                type With<__F: __v::Family> = #with;

                #methods
            }

            impl<#payload_params> #bare where #bounds {
                #[doc(hidden)]
                pub const __CASE: __v::Tag<Self> = __v::Tag::NEW;
            }

            #inclusions
            #library::__lift!([#payload_params] #bare where [#bounds] #assumed);
        };
    }
}

/// Tells apart two cases of one name in one module, as in two functions.
fn fields_text(container: &Container<'_>) -> String {
    let fields = container.fields();
    fields
        .map(|field| field.ty.to_token_stream().to_string())
        .collect()
}

/// In braces, the types that must have a trait for the case to have it. In brackets, the lifetimes
/// that a deserializer must outlive.
fn assumed_by_derives(container: &Container<'_>) -> TokenStream {
    let generics = &container.item.generics;
    if container.children.is_empty() && !generics.params.is_empty() {
        return quote!({ Self } []);
    }
    let payloads = generics.params.iter().filter_map(|param| match param {
        GenericParam::Type(ty) if !container.is_child(param) => Some(&ty.ident),
        _ => None,
    });
    let mut assumed = Vec::new();
    for payload in payloads {
        assumed.push(payload.to_token_stream());
        for field in container.fields() {
            projections(payload, field.ty.to_token_stream(), &mut assumed);
        }
    }
    let lifetimes = generics.lifetimes().map(|param| &param.lifetime);
    // serde borrows a `&'static str` from the input unless an attribute says otherwise.
    let borrows_static = container.fields().any(|field| {
        let has_say = field
            .attrs
            .iter()
            .any(|attribute| attribute.path().is_ident("serde"));
        !has_say
            && field
                .ty
                .to_token_stream()
                .to_string()
                .replace(' ', "")
                .contains("&'static")
    });
    let forever = borrows_static.then(|| quote!('static));
    quote!({ #(#assumed),* } [#(#lifetimes)* #forever])
}

/// Collects each `T::Name`.
fn projections(param: &syn::Ident, tokens: TokenStream, found: &mut Vec<TokenStream>) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for start in 0..tokens.len() {
        match &tokens[start..] {
            [TokenTree::Group(group), ..] => projections(param, group.stream(), found),
            [
                TokenTree::Ident(owner),
                TokenTree::Punct(a),
                TokenTree::Punct(b),
                TokenTree::Ident(name),
                ..,
            ] if owner == param && [a.as_char(), b.as_char()] == [':', ':'] => {
                found.push(quote!(#owner::#name));
            }
            _ => {}
        }
    }
}
