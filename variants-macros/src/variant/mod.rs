//! `#[variant]`.

mod assumptions;
mod emit;
mod model;

use proc_macro2::TokenStream;
use quote::quote;
use syn::DeriveInput;

use self::model::Case;
use crate::cfg;
use crate::errors::Errors;
use crate::fragments::keep_grouping;
use crate::tokens::mentions;

pub fn expand(options: TokenStream, tokens: TokenStream) -> TokenStream {
    let tokens = keep_grouping(tokens);
    let Ok(item) = syn::parse2::<DeriveInput>(tokens.clone()) else {
        let error = not_a_struct(&tokens);
        return quote!(#error #tokens);
    };
    let mut errors = Errors::default();
    let case = Case::new(options.clone(), item.clone(), &mut errors);
    let (declaration, library) = (&case.item, &case.library);
    // The parameters are read before any derive runs.
    if let Some(predicate) = cfg::first_in_generics(&item.generics) {
        return cfg::both_ways(&predicate, |holds| {
            let mut item = item.clone();
            cfg::assume_in_generics(&mut item.generics, &predicate, holds);
            quote!(#[#library::variant(#options)] #item)
        });
    }
    // Only a derive sees an item after `cfg`, and may use one that is deprecated. Going through one
    // costs time, so others do not.
    if mentions(&tokens, |ident| {
        matches!(
            ident.to_string().as_str(),
            "cfg" | "cfg_attr" | "deprecated"
        )
    }) {
        let generics = &item.generics;
        // A derive does not see the other derives.
        let derives = item
            .attrs
            .iter()
            .filter(|attribute| attribute.path().is_ident("derive"));
        return quote! {
            #errors
            #[derive(#library::__private::Variant)]
            #[__variant((#options) #generics #(#derives)*)]
            #declaration
        };
    }
    let impls = emit::impls(&case);
    quote!(#errors #declaration #impls)
}

pub fn expand_after_cfg(tokens: TokenStream) -> TokenStream {
    // `expand` has reported the errors already.
    let impls = model::restore(keep_grouping(tokens))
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
