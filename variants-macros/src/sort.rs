//! `#[sort]`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Fields, ItemStruct};

use crate::attributes::allowances;
use crate::errors::{Errors, fail};
use crate::names::{id_type, module_digits, package};
use crate::options::{parse_options, unknown_option};

pub fn expand(options: TokenStream, tokens: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let library = parse_options(options, &mut errors, |input| {
        unknown_option(input, "`#[sort]` on a struct takes only `crate = ..`")
    });
    let Some(item) = errors.keep(unit_struct(&tokens, "sort", "Stmt")) else {
        return quote!(#errors #tokens);
    };
    if !item.generics.params.is_empty() {
        errors.at(&item.generics, "a sort has no parameters");
        return quote!(#errors #tokens);
    }
    let ident = &item.ident;
    let name = ident.unraw().to_string();
    // Nothing checks that two sorts with one id are the same, so theirs are longer than a case's.
    let id = id_type(&format!("{} {name}", package()), module_digits(2));
    let allowances = allowances(&item.attrs);
    quote! {
        #errors
        #tokens

        #allowances
        const _: () = {
            use #library::__private as __v;

            impl __v::Sort for #ident {
                const NAME: &'static __v::str = #name;
                #[doc(hidden)]
                type Id = #id;
            }

            // A sort is only ever a type, which rustc would report as dead code.
            let _ = #ident;
        };
    }
}

pub fn unit_struct(
    tokens: &TokenStream,
    attribute: &str,
    example: &str,
) -> syn::Result<ItemStruct> {
    let message = format!("`#[{attribute}]` goes on a unit struct, as in `struct {example};`");
    match syn::parse2::<ItemStruct>(tokens.clone()) {
        Ok(item) if matches!(item.fields, Fields::Unit) => Ok(item),
        Ok(item) => fail(item.fields, message),
        Err(_) => fail(tokens, message),
    }
}
