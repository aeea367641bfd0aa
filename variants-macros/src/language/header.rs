//! What every impl for a language starts with.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ItemStruct;

use crate::tokens::{generated, named, parameters, predicates};

/// The lists end in commas.
pub struct Header<'a> {
    pub item: &'a ItemStruct,
    pub params: TokenStream,
    pub arguments: TokenStream,
    pub this: TokenStream,
    pub bounds: TokenStream,
}

impl<'a> Header<'a> {
    pub fn new(item: &'a ItemStruct) -> Self {
        let (name, generics) = (generated(&item.ident), &item.generics);
        let arguments = generics.params.iter().map(named);
        let arguments = quote!(#(#arguments,)*);
        let this = quote!(#name<#arguments>);
        Self {
            item,
            params: parameters(&generics.params),
            arguments,
            this,
            bounds: predicates(generics),
        }
    }

    pub fn implement(&self, name: TokenStream, items: TokenStream) -> TokenStream {
        let Self {
            params,
            this,
            bounds,
            ..
        } = self;
        quote!(#[doc(hidden)] impl<#params> #name for #this where #bounds { #items })
    }
}
