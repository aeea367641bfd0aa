//! `#[variant]`.

mod emit;
mod model;

use proc_macro2::TokenStream;
use quote::quote;
use syn::DeriveInput;

use self::model::Case;
use crate::errors::Errors;
use crate::tokens::mentions;

pub fn expand(options: TokenStream, tokens: TokenStream) -> TokenStream {
    let Ok(item) = syn::parse2::<DeriveInput>(tokens.clone()) else {
        let error = not_a_struct(&tokens);
        return quote!(#error #tokens);
    };
    let mut errors = Errors::default();
    let case = Case::new(options.clone(), item.clone(), &mut errors);
    let (declaration, library) = (&case.item, &case.library);
    // Only a derive sees an item after `cfg`. Going through one costs time, so others do not.
    if mentions(&tokens, |ident| ident == "cfg" || ident == "cfg_attr") {
        let generics = &item.generics;
        return quote! {
            #errors
            #[derive(#library::__private::Variant)]
            #[__variant((#options) #generics)]
            #declaration
        };
    }
    let impls = emit::impls(&case);
    quote!(#errors #declaration #impls)
}

pub fn expand_after_cfg(tokens: TokenStream) -> TokenStream {
    // `expand` has reported the errors already.
    let impls = model::restore(tokens)
        .map(|(options, item)| emit::impls(&Case::new(options, item, &mut Errors::default())));
    impls.unwrap_or_else(syn::Error::into_compile_error)
}

fn not_a_struct(tokens: &TokenStream) -> TokenStream {
    match syn::parse2::<syn::Item>(tokens.clone()) {
        Ok(_) => syn::Error::new_spanned(tokens, "`#[variant]` goes on a struct or an enum"),
        Err(error) => error,
    }
    .into_compile_error()
}
