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
        let (shape, helper) = (shape_impl(&container), helper_impl(&container));
        let macro_fields = container.macro_fields();
        quote!(#shape #helper #macro_fields)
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

fn has_payload_params(container: &Container<'_>) -> bool {
    container.payload_params().next().is_some()
}

/// A type with `#[data]` parameters is no shape as it is spelt, so that inference refuses a child there.
fn shape_of(container: &Container<'_>, applied: &TokenStream) -> TokenStream {
    match has_payload_params(container) {
        true => quote!(__Wrapped<#applied>),
        false => applied.clone(),
    }
}

fn shape_impl(container: &Container<'_>) -> TokenStream {
    let generics = &container.item.generics;
    let (params, bounds) = (parameters(&generics.params), predicates(generics));
    let names = container.children.iter().map(|child| &child.name);
    let this = container.applied(|child| child.name.to_token_stream());
    let this = shape_of(container, &this);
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

/// Names the type's child parameters, so that the library can infer shapes and terms through it.
fn helper_impl(container: &Container<'_>) -> TokenStream {
    let generics = &container.item.generics;
    let (params, bounds) = (parameters(&generics.params), predicates(generics));
    let other = |child: &ChildParam| format_ident!("__Other{}", child.name);
    let list = |name: &dyn Fn(&ChildParam) -> Ident| {
        let names = container.children.iter().rev().map(name);
        names.fold(quote!(()), |rest, name| quote!((#name, #rest)))
    };
    let (own, others) = (list(&|child| child.name.clone()), list(&other));
    let other_params = container.children.iter().map(other);
    let this = container.applied(|child| child.name.to_token_stream());
    let rebuilt = container.applied(|child| other(child).into_token_stream());
    let shape = shape_of(container, &rebuilt);
    quote! {
        #[doc(hidden)]
        impl<#params #(#other_params),*> __v::Helper<#own, #others, #rebuilt, #shape> for #this where #bounds {}
    }
}
