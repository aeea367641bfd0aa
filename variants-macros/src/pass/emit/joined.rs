//! The impls that only a pass that can be joined has.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{FnArg, Pat, Path, PathArguments, Type};

use super::header::{PassHeader, bare};
use crate::pass::model::{Pass, is_shared};
use crate::pass::parse::Method;
use crate::pass::{joinable, tail};
use crate::tokens::{as_ident, mentions, named, parameters, replace_self, ungrouped};

impl PassHeader<'_> {
    pub(super) fn joined_handler(
        &self,
        case: &Path,
        attributes: &TokenStream,
        inputs: &TokenStream,
        output: &TokenStream,
        body: joinable::Body,
    ) -> TokenStream {
        let (arguments, target) = (&self.arguments, self.pass.target);
        let (case, error) = (bare(case), self.any_error.as_ref().unwrap_or(&self.error));
        let (member, failure, around, tokens) = (
            joinable::member(),
            joinable::failure(),
            tail::around(),
            body.tokens,
        );
        let bounds = self.member_bounds(body.needs_success);
        let items = quote! {
            type Output = #output;

            #attributes
            fn handle<__S: __v::Sort>(
                #member: &mut __v::Member<'_, __X, __I, #arguments>,
                #inputs,
                #around: __v::Around<'_, #target, __S, #error>,
                #failure: &mut __v::Option<#error>,
            ) -> #output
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

    /// What holds of the whole pass `__X`, in which the lens `__I` finds this one.
    fn member_bounds(&self, needs_success: bool) -> TokenStream {
        let (arguments, context, this) =
            (&self.arguments, &self.context, &self.pass.block.self_type);
        let runs = |method: &&Method| joinable::calls_run(method.body.to_token_stream());
        let needs_success = needs_success || self.pass.shared.iter().any(runs);
        let success = (self.any_error.as_ref().filter(|_| needs_success))
            .map(|error| quote!(#error: __v::NoneFails<#this>,));
        quote! {
            __X: __v::Declared<#arguments>,
            __I: __v::Lens<__X, Pass = #this> + __v::ContextLens<__v::ContextOf<__X, #arguments>, Part = #context>,
            #success
        }
    }

    /// The `#[shared]` methods, as a trait of the stand-in that handlers have for `self`.
    pub(super) fn shared_methods(&self) -> Option<TokenStream> {
        self.pass.shared.first()?;
        let Self {
            pass,
            params,
            bounds,
            arguments,
            any_error,
            ..
        } = self;
        let names = pass.block.generics.params.iter().map(named);
        let declarations = pass.shared.iter().map(|method| {
            let mut signature = method.signature.clone();
            for input in &mut signature.inputs {
                if let FnArg::Typed(input) = input {
                    *input.pat = Pat::Verbatim(quote!(_));
                }
            }
            quote!(#signature;)
        });
        let definitions = pass.shared.iter().map(
            |Method {
                 attributes,
                 signature,
                 body,
                 ..
             }| {
                let attributes = attributes.iter().filter(|it| !is_shared(it));
                quote!(#(#attributes)* #signature #body)
            },
        );
        let member_bounds = self.member_bounds(false);
        let tokens = quote! {
            trait __Shared<#params> where #bounds { #(#declarations)* }

            impl<#params __X, __I, #any_error> __Shared<#(#names),*> for __v::Member<'_, __X, __I, #arguments>
            where
                __X: __v::Pass<#arguments>,
                #member_bounds
                #bounds
            {
                #(#definitions)*
            }
        };
        Some(replace_self(
            tokens,
            &in_turbofish_form(&pass.block.self_type),
        ))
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

/// `Pass::<T>` for `Pass<T>`, which means the same in a type and is needed in an expression.
fn in_turbofish_form(ty: &Type) -> TokenStream {
    let mut ty = ungrouped(ty).clone();
    if let Type::Path(it) = &mut ty {
        for segment in &mut it.path.segments {
            if let PathArguments::AngleBracketed(arguments) = &mut segment.arguments {
                arguments.colon2_token.get_or_insert_default();
            }
        }
    }
    ty.into_token_stream()
}
