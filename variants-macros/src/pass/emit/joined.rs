//! The impls that only a pass that can be joined has.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::Path;

use super::{Header, bare};
use crate::pass::joinable;
use crate::pass::model::Pass;
use crate::tokens::{as_ident, mentions, parameters};

impl Header<'_> {
    pub(super) fn joined_handler(
        &self,
        case: &Path,
        attributes: &TokenStream,
        inputs: &TokenStream,
        output: &TokenStream,
        body: joinable::Body,
    ) -> TokenStream {
        let Self {
            arguments, context, ..
        } = self;
        let (case, error) = (bare(case), self.any_error.as_ref().unwrap_or(&self.error));
        let (member, failure, tokens) = (joinable::member(), joinable::failure(), body.tokens);
        let success = body
            .needs_success
            .then(|| quote!(#error: __v::NoneFails<Self>,));
        let bounds = quote! {
            __X: __v::Declared<#arguments>,
            __I: __v::Lens<__X, Pass = Self> + __v::ContextLens<__v::ContextOf<__X, #arguments>, Part = #context>,
            #success
        };
        let items = quote! {
            type Output = #output;

            #attributes
            fn handle(#member: &mut __v::Member<'_, __X, __I, #arguments>, #inputs, #failure: &mut __v::Option<#error>) -> #output
            where
                __X: __v::Pass<#arguments>,
            #tokens
        };
        self.implement(
            quote!(__X, __I,),
            quote!(__v::HandleJoined<#case, __X, __I, #arguments>),
            bounds,
            items,
        )
    }

    pub(super) fn joinable(&self) -> TokenStream {
        let Self { pass, error, .. } = self;
        let Pass {
            block,
            source,
            target,
            ..
        } = *pass;
        let (this, generics) = (&block.self_type, &block.generics);
        // A pass that is generic in its error takes that of the others.
        let is_free = |name: &&Ident| {
            pass.is_parameter(name)
                && !mentions(quote!(#this #source #target), |ident| ident == *name)
        };
        let free_error = pass.error.and_then(as_ident).filter(is_free);
        let failure = match pass.error.is_none() || free_error.is_some() {
            true => quote!(__v::Never),
            false => quote!(__v::Fails<#error>),
        };
        let is_kept = |tokens: &dyn ToTokens| !mentions(tokens, |ident| Some(ident) == free_error);
        let params = parameters(generics.params.iter().filter(|param| is_kept(param)));
        let bounds = generics
            .where_clause
            .iter()
            .flat_map(|clause| &clause.predicates)
            .filter(|bound| is_kept(bound));
        let languages = [*source, *target]
            .into_iter()
            .filter_map(as_ident)
            .filter(|ident| pass.is_parameter(ident));
        quote! {
            #[doc(hidden)]
            impl<#params> __v::Joinable<#source, #target> for #this where #(#languages: __v::Language,)* #(#bounds,)* {
                type Failure = #failure;
            }
        }
    }
}
