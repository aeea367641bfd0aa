//! `#[derive(Traverse)]`: the type, applied to shapes, is a shape.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Data, DeriveInput, Meta};

use crate::attributes::allowances;
use crate::children::{ChildParam, Container, Holds};
use crate::errors::Errors;
use crate::fragments::keep_grouping;
use crate::options::{parse_options, unknown_option};
use crate::tokens::{at, borrowed, parameters, predicates};

pub fn expand(tokens: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let Some(mut item) = errors.keep(syn::parse2::<DeriveInput>(keep_grouping(tokens))) else {
        return errors.into_token_stream();
    };
    let options = options(&item, &mut errors);
    let library = parse_options(options, &mut errors, |input| {
        unknown_option(input, "`#[traverse]` takes only `crate = ..`")
    });
    let children: Vec<ChildParam> = (item.generics.type_params())
        .filter(|param| {
            !param
                .attrs
                .iter()
                .any(|attribute| attribute.path().is_ident("data"))
        })
        .map(|param| ChildParam {
            name: param.ident.clone(),
            holds: Holds::Shape,
        })
        .collect();
    if let Data::Union(data) = &item.data {
        errors.at(
            data.union_token,
            "a union cannot be traversed; use a struct or an enum",
        );
    }
    Container::refuse_bounds(&mut item, &children, &mut errors);
    if !errors.is_empty() {
        return errors.into_token_stream();
    }

    let container = Container {
        item: &item,
        children: &children,
    };
    let impls = if children.is_empty() {
        childless_impl(&container)
    } else {
        let shape = shape_impl(&container);
        let holds = (0..children.len()).map(|first| holds_impl(&container, first));
        let (terms, macro_fields) = (terms_impl(&container), container.macro_fields());
        quote!(#shape #(#holds)* #terms #macro_fields)
    };
    let allowances = allowances(&item.attrs);
    quote! {
        #allowances
        const _: () = {
            use #library::__private::{self as __v, Inferred as _};

            #impls
        };
    }
}

/// A type without child parameters is payload wherever it stands. That is a surprise if it holds a
/// term, so each field is probed for one.
fn childless_impl(container: &Container<'_>) -> TokenStream {
    let generics = &container.item.generics;
    let (params, bounds) = (parameters(&generics.params), predicates(generics));
    let this = container.applied(|_| TokenStream::new());
    // Not `at`: a lint is not reported in generated code.
    let warning = Ident::new("__skips_terms", borrowed(container.item.ident.span()));
    let probes = container.fields().map(|field| {
        let ty = &field.ty;
        quote_spanned!(at(ty)=> __v::holds_terms::<#ty, _, _>().#warning();)
    });
    quote! {
        #[doc(hidden)]
        impl<#params> __v::Childless for #this where #bounds {
            fn __check() {
                #(#probes)*
            }
        }
    }
}

fn options(item: &DeriveInput, errors: &mut Errors) -> TokenStream {
    let attributes = item
        .attrs
        .iter()
        .filter(|attribute| attribute.path().is_ident("traverse"));
    let lists = attributes.filter_map(|attribute| errors.keep(Meta::require_list(&attribute.meta)));
    let options = lists
        .map(|list| &list.tokens)
        .filter(|tokens| !tokens.is_empty());
    quote!(#(#options),*)
}

fn twin(child: &ChildParam) -> Ident {
    format_ident!("__Twin{}", child.name)
}

fn way(child: &ChildParam) -> Ident {
    format_ident!("__Way{}", child.name)
}

fn has_payload_params(container: &Container<'_>) -> bool {
    container.payload_params().next().is_some()
}

/// A type with `#[data]` parameters is no shape as it is spelt, so that inference refuses a child there.
fn shape_of(
    container: &Container<'_>,
    argument: impl Fn(&ChildParam) -> TokenStream,
) -> TokenStream {
    let applied = container.applied(argument);
    match has_payload_params(container) {
        true => quote!(__Wrapped<#applied>),
        false => applied,
    }
}

fn shape_impl(container: &Container<'_>) -> TokenStream {
    let generics = &container.item.generics;
    let (params, bounds) = (parameters(&generics.params), predicates(generics));
    let names = container.children.iter().map(|child| &child.name);
    let this = shape_of(container, |child| child.name.to_token_stream());
    let of = container.with_children(&quote!(__F));
    let methods = container.methods("");
    let wrapper = has_payload_params(container).then(|| {
        quote!(
            #[doc(hidden)]
            pub struct __Wrapped<T>(__v::PhantomData<T>);
        )
    });
    quote! {
        #wrapper

        #[doc(hidden)]
        impl<#params> __v::Shape for #this where #(#names: __v::Shape,)* #bounds {
            type Of<__F: __v::Family> = #of;

            #methods
        }
    }
}

/// Infers the shape, where the `first` parameter is the first that holds a child.
fn holds_impl(container: &Container<'_>, first: usize) -> TokenStream {
    let generics = &container.item.generics;
    let (params, bounds) = (parameters(&generics.params), predicates(generics));
    let inferred = &container.children[first..];
    let relation = |child: &ChildParam| {
        let (twin, way) = (twin(child), way(child));
        match inferred.iter().position(|other| other.name == child.name)? {
            0 => Some(quote!(__v::Holds<#twin, #way>)),
            _ => Some(quote!(__v::Field<#twin, #way>)),
        }
    };

    let this = container.applied(|child| child.name.to_token_stream());
    let other = container.applied(|child| match relation(child) {
        Some(_) => twin(child).into_token_stream(),
        None => child.name.to_token_stream(),
    });
    let shape = shape_of(
        container,
        |child @ ChildParam { name, .. }| match relation(child) {
            Some(relation) => quote!(<#name as #relation>::Shape),
            None => quote!(__v::Payload<#name>),
        },
    );
    let names = inferred.iter().map(|child| &child.name);
    let (relations, twins) = (inferred.iter().map(relation), inferred.iter().map(twin));
    let ways: Vec<Ident> = inferred.iter().map(way).collect();
    quote! {
        #[doc(hidden)]
        impl<#params #(#twins,)* #(#ways,)*> __v::Holds<#other, __v::From<#first, (#(#ways,)*)>> for #this
        where
            #(#names: #relations,)* #bounds
        {
            type Shape = #shape;
        }
    }
}

/// Lets a pass run on a value of this type.
fn terms_impl(container: &Container<'_>) -> TokenStream {
    let generics = &container.item.generics;
    let (params, bounds) = (parameters(&generics.params), predicates(generics));
    let names = container.children.iter().map(|child| &child.name);
    let ways: Vec<Ident> = container.children.iter().map(way).collect();
    let this = container.applied(|child| child.name.to_token_stream());
    let shape = shape_of(container, |ChildParam { name, .. }| quote!(#name::Shape));
    quote! {
        #[doc(hidden)]
        impl<#params __L: __v::Language, #(#ways,)*> __v::TermsOf<__L, (#(#ways,)*)> for #this
        where
            #(#names: __v::TermsOf<__L, #ways>,)* #bounds
        {
            type Shape = #shape;
        }
    }
}
