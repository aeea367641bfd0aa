//! The impls of a case.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::Data;
use syn::ext::IdentExt;

use super::assumptions;
use super::model::Case;
use crate::attributes::allowances;
use crate::children::Container;
use crate::editor::is_editor;
use crate::names::{hash, id_type, module_digits};
use crate::relations::inclusions;
use crate::tokens::{parameters, predicates};

pub fn impls(case: &Case) -> TokenStream {
    let Case {
        item,
        children,
        sort,
        rename,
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
    let first_digit = format_ident!("X{:X}", hash(&name) & 15);
    let module = module_digits(1);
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
    let with = container.with_children(&quote!(__F));
    let methods = container.methods("__");
    let inclusions = inclusions(&item.ident, &payload_params, &bare, &bounds);
    let macro_fields = container.macro_fields();
    let assumed = assumptions::of(&container);
    let rename = rename.iter();
    let allowances = allowances(&item.attrs);

    let constructors = match &item.data {
        Data::Enum(data) => Some(Literal::usize_unsuffixed(data.variants.len())),
        _ => None,
    };
    let constructors = constructors.map(|count| {
        quote! {
            #[doc(hidden)]
            impl<#all_params> #any where #bounds {
                pub fn __constructors(&self) -> __v::Constructors<#count> {
                    __v::Constructors
                }
            }
        }
    });
    let marker = marker(case);

    quote! {
        #marker
        #allowances
        const _: () = {
            use #library::__private::{self as __v, Inferred as _, NotFound as _};

            impl<#all_params> __v::Case for #any where #bounds {
                type Sort = #sort;
                #[doc(hidden)]
                const CASE_NAME: &'static __v::str = #name;
                #(#[doc(hidden)] const STORED_NAME: &'static __v::str = #rename;)*
                #[doc(hidden)]
                type Id = __v::#first_digit<#id>;
                #[doc(hidden)]
                type Module = #module;
                #[doc(hidden)]
                type Bare = #bare;
            }

            #[doc(hidden)]
            impl<#all_params> __v::Functor for #any where #bounds {
                type With<__F: __v::Family> = #with;

                #methods
            }

            #[doc(hidden)]
            impl<#payload_params> #bare where #bounds {
                pub const __CASE: __v::Tag<Self> = __v::Tag::NEW;
            }

            #constructors
            #inclusions
            #macro_fields
            #library::__lift!([#payload_params] #bare where [#bounds] #assumed);
        };
    }
}

/// A macro with the name of the case, by which `cases!` tells it from a variant of a payload.
fn marker(case: &Case) -> Option<TokenStream> {
    let (library, visibility) = (&case.library, &case.item.vis);
    let mut name: Ident = case.item.ident.clone();
    name.set_span(Span::call_site());
    // A module may well import both a case and a derive that are called `Error`.
    (name != "Error" && !is_editor())
        .then(|| quote!(#[doc(hidden)] #visibility use #library::__private::is_a_case as #name;))
}

/// Tells apart two cases of one name in one module, as in two functions.
fn fields_text(container: &Container<'_>) -> String {
    let fields = container.fields();
    fields
        .map(|field| field.ty.to_token_stream().to_string())
        .collect()
}
