//! What every impl for a pass starts with.

use proc_macro2::{Group, TokenStream};
use quote::{quote, quote_spanned};
use syn::Path;

use crate::pass::model::Pass;
use crate::pass::plan::Plan;
use crate::tokens::{at, has_arguments};

/// What every impl for the pass shares.
pub struct PassHeader<'a> {
    pub pass: &'a Pass<'a>,
    pub params: TokenStream,
    pub bounds: TokenStream,
    /// The error in the header.
    pub error: TokenStream,
    /// A parameter for the error of the whole, if the pass can be joined and has none of its own.
    pub any_error: Option<TokenStream>,
    /// `Source, Target, Error`, with that parameter if there is one.
    pub arguments: TokenStream,
    pub context: TokenStream,
    pub plan: Plan,
    /// For each handler, its body if that ends in a run that can add to the list around the node.
    pub tails: Vec<Option<Group>>,
}

/// The case, whether or not its children are written out.
pub fn bare(case: &Path) -> TokenStream {
    match has_arguments(case) {
        true => quote_spanned!(at(case)=> <#case as __v::Case>::Bare),
        false => quote!(#case),
    }
}

impl PassHeader<'_> {
    pub fn implement(
        &self,
        more_params: TokenStream,
        name: TokenStream,
        more_bounds: TokenStream,
        items: TokenStream,
    ) -> TokenStream {
        let Self {
            pass,
            params,
            bounds,
            any_error,
            ..
        } = self;
        let this = &pass.block.self_type;
        quote!(#[doc(hidden)] impl<#params #more_params #any_error> #name for #this where #more_bounds #bounds { #items })
    }
}
