//! The impls of a pass.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::{FnArg, Path};

use super::model::{Handler, Pass};
use crate::cases::row::nest;
use crate::options::Library;
use crate::tokens::{as_ident, at, blame, has_arguments, mentions, parameters, predicates};

/// What every impl for the pass shares.
struct Header<'a> {
    pass: &'a Pass<'a>,
    params: TokenStream,
    bounds: TokenStream,
    /// `Source, Target, Error`
    arguments: TokenStream,
    /// Whether both languages are known, so that the pass can be checked where it is declared.
    is_concrete: bool,
}

pub fn impls(library: &Library, pass: &Pass<'_>, is_valid: bool) -> TokenStream {
    let Pass {
        block,
        source,
        target,
        ..
    } = *pass;
    let error = pass
        .error
        .map_or_else(|| quote!(__v::Infallible), ToTokens::to_token_stream);
    let is_param = |ident: &syn::Ident| {
        block
            .generics
            .type_params()
            .any(|param| param.ident == *ident)
    };
    let languages = [source, target]
        .into_iter()
        .filter_map(as_ident)
        .filter(|ident| is_param(ident));
    let user_bounds = predicates(&block.generics);
    let header = Header {
        pass,
        params: parameters(&block.generics.params),
        bounds: quote!(#(#languages: __v::Language,)* #user_bounds),
        arguments: quote!(#source, #target, #error),
        is_concrete: !mentions(quote!(#source #target), is_param),
    };
    let Header {
        params,
        bounds,
        arguments,
        ..
    } = &header;

    let cases = pass
        .handlers
        .iter()
        .map(|handler| handler.case)
        .chain(pass.refused.iter().copied());
    let handled = nest(&quote!(__v), &cases.map(bare).collect::<Vec<_>>());
    let handlers = pass.handlers.iter().map(|handler| header.handler(handler));
    let placeholders = pass.refused.iter().map(|case| header.placeholder(case));
    let checks = (is_valid && header.is_concrete).then(|| header.checks());
    let pass_impl = header.pass_impl(&error);
    let (attributes, this) = (&block.attributes, &block.self_type);
    let attributes = attributes
        .iter()
        .filter(|attribute| !attribute.path().is_ident("doc"));
    quote! {
        #(#attributes)*
        const _: () = {
            use #library::__private as __v;

            impl<#params> __v::Rules<#arguments> for #this where #bounds {
                type Routing = __v::Handling<#handled>;
            }

            #pass_impl
            #(#handlers)*
            #(#placeholders)*
            #checks
        };
    }
}

/// The case, whether or not its children are written out.
fn bare(case: &Path) -> TokenStream {
    match has_arguments(case) {
        true => quote_spanned!(at(case)=> <#case as __v::Case>::Bare),
        false => quote!(#case),
    }
}

impl Header<'_> {
    /// A concrete pass is unconditional, so that a forgotten case is reported here and nowhere else.
    fn pass_impl(&self, error: &TokenStream) -> TokenStream {
        let Self {
            pass,
            params,
            bounds,
            arguments,
            ..
        } = self;
        let (this, pass_trait, source, target) = (
            &pass.block.self_type,
            &pass.block.pass_trait,
            pass.source,
            pass.target,
        );
        let condition = (!self.is_concrete).then(|| quote!(Self: __v::Runs<#arguments>,));
        let step = quote_spanned!(at(this)=> <#this as __v::Runs<#arguments>>::step(self, __term));
        let docs = pass
            .block
            .attributes
            .iter()
            .filter(|attribute| attribute.path().is_ident("doc"));
        quote! {
            #(#docs)*
            impl<#params> #pass_trait for #this where #condition #bounds {
                fn __step<__S: __v::Sort>(
                    &mut self,
                    __term: __v::Fix<#source, __S>,
                ) -> __v::Result<__v::Fix<#target, __S>, #error> {
                    #step
                }
            }
        }
    }

    fn handler(&self, handler: &Handler<'_>) -> TokenStream {
        let Handler {
            method,
            receiver,
            argument,
            case,
            annotation,
            output,
        } = *handler;
        let (attributes, body) = (&method.attributes, &method.body);
        let (argument_attributes, pattern) = (&argument.attrs, &argument.pat);
        let pass_trait = &self.pass.block.pass_trait;
        let recursion = (!self.is_concrete).then(|| quote!(Self: #pass_trait));
        let inputs = self.inputs(case, annotation);
        self.handle_impl(
            case,
            output,
            quote! {
                #(#attributes)*
                fn handle(#receiver, #(#argument_attributes)* #pattern: #inputs) -> #output
                where
                    #recursion
                #body
            },
        )
    }

    /// Stands in for a handler that was refused, and so is never compiled.
    fn placeholder(&self, case: &Path) -> TokenStream {
        let (target, bare, inputs) = (self.pass.target, bare(case), self.inputs(case, None));
        let output = quote!(__v::Fix<#target, <#bare as __v::Case>::Sort>);
        let method =
            quote!(fn handle(&mut self, _: #inputs) -> Self::Output { ::core::unreachable!() });
        self.handle_impl(case, output, method)
    }

    /// The type of a handler's case, and then its annotation parameter.
    fn inputs(&self, case: &Path, annotation: Option<&FnArg>) -> TokenStream {
        let (case, source) = (bare(case), self.pass.source);
        let annotation = annotation.map_or_else(
            || quote!(_: __v::Option<&<#source as __v::Language>::Annotation>),
            ToTokens::to_token_stream,
        );
        quote!(__v::Of<#case, #source>, #annotation)
    }

    fn handle_impl(&self, case: &Path, output: impl ToTokens, method: TokenStream) -> TokenStream {
        let Self {
            pass,
            params,
            bounds,
            arguments,
            ..
        } = self;
        let (this, case) = (&pass.block.self_type, bare(case));
        quote! {
            impl<#params> __v::Handle<#case, #arguments> for #this where #bounds {
                type Output = #output;

                #method
            }
        }
    }

    /// Reports the handlers that could never run.
    fn checks(&self) -> TokenStream {
        let Self {
            pass,
            params,
            bounds,
            ..
        } = self;
        let handled = pass.handlers.iter().map(|handler| {
            let (case, source) = (bare(handler.case), blame(pass.source, handler.case));
            quote_spanned!(at(handler.case)=> __v::source_has::<#case, #source>();)
        });
        quote!(fn __checks<#params>() where #bounds { #(#handled)* })
    }
}
