//! The impls of a pass.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::Path;

use super::model::{Handler, Pass};
use crate::cases::row::nest;
use crate::options::Library;
use crate::tokens::{as_ident, at, blame, mentions, parameters, predicates};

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
    match case
        .segments
        .iter()
        .all(|segment| segment.arguments.is_none())
    {
        true => quote!(#case),
        false => quote_spanned!(at(case)=> <#case as __v::Case>::Bare),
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
        let Self {
            pass,
            params,
            bounds,
            arguments,
            ..
        } = self;
        let Handler {
            method,
            receiver,
            argument,
            case,
            annotation,
            output,
        } = *handler;
        let (this, pass_trait, source) =
            (&pass.block.self_type, &pass.block.pass_trait, pass.source);
        let (attributes, body, pattern, case) =
            (&method.attributes, &method.body, &argument.pat, bare(case));
        let recursion = (!self.is_concrete).then(|| quote!(Self: #pass_trait));
        let argument_attributes = &argument.attrs;
        let annotation = annotation.map_or_else(
            || quote!(_: __v::Option<&<#source as __v::Language>::Annotation>),
            ToTokens::to_token_stream,
        );
        quote! {
            impl<#params> __v::Handle<#case, #arguments> for #this where #bounds {
                type Output = #output;

                #(#attributes)*
                fn handle(#receiver, #(#argument_attributes)* #pattern: __v::Of<#case, #source>, #annotation) -> #output
                where
                    #recursion
                #body
            }
        }
    }

    /// Stands in for a handler that was refused, and so is never compiled.
    fn placeholder(&self, case: &Path) -> TokenStream {
        let Self {
            pass,
            params,
            bounds,
            arguments,
            ..
        } = self;
        let (this, source, target, case) =
            (&pass.block.self_type, pass.source, pass.target, bare(case));
        quote! {
            impl<#params> __v::Handle<#case, #arguments> for #this where #bounds {
                type Output = __v::Fix<#target, <#case as __v::Case>::Sort>;

                fn handle(
                    &mut self,
                    _: __v::Of<#case, #source>,
                    _: __v::Option<&<#source as __v::Language>::Annotation>,
                ) -> Self::Output {
                    ::core::unreachable!()
                }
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
