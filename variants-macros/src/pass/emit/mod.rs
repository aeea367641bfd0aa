//! The impls of a pass.

mod header;
mod joined;

use proc_macro2::{Group, Ident, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, PatType, Path};

use self::header::{PassHeader, bare};
use super::joinable;
use super::model::{Handler, Pass};
use super::plan::Plan;
use super::tail;
use crate::cases::row::nest;
use crate::options::Library;
use crate::tokens::{as_ident, at, blame, parameters, predicates};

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
    let any_error = (pass.is_joinable && pass.error.is_none()).then(|| quote!(__E));
    let languages = [source, target]
        .into_iter()
        .filter_map(as_ident)
        .filter(|ident| pass.is_parameter(ident));
    let (user_bounds, whole_error) = (
        predicates(&block.generics),
        any_error.as_ref().unwrap_or(&error),
    );
    let context = pass.handlers.iter().find_map(|handler| handler.context);
    let header = PassHeader {
        pass,
        params: parameters(&block.generics.params),
        bounds: quote!(#(#languages: __v::Language,)* #user_bounds),
        arguments: quote!(#source, #target, #whole_error),
        context: context.map_or_else(|| quote!(()), |context| context.ty.to_token_stream()),
        plan: Plan::new(pass, &error),
        tails: pass.handlers.iter().map(|it| tail_of(pass, it)).collect(),
        error,
        any_error,
    };

    let (rules, pass_impl) = (
        header.rules(),
        header.pass_impl(is_valid, context.is_some()),
    );
    let handlers = pass.handlers.iter().zip(&header.tails);
    let handlers = handlers.map(|(handler, tail)| header.handler(handler, tail.as_ref()));
    let shared = header.shared_methods();
    let placeholders = pass.refused.iter().map(|case| header.placeholder(case));
    let joinable = pass.is_joinable.then(|| header.joinable());
    let attributes = block
        .attributes
        .iter()
        .filter(|attribute| !is_doc(attribute));
    quote! {
        #(#attributes)*
        const _: () = {
            use #library::__private as __v;

            #rules
            #pass_impl
            #(#handlers)*
            #(#placeholders)*
            #joinable
            #shared
        };
    }
}

fn tail_of(pass: &Pass<'_>, handler: &Handler<'_>) -> Option<Group> {
    let (source, pass_trait, case) = (pass.source, &pass.block.pass_trait, bare(handler.case));
    let list = quote!(__v::Vec<__v::Fix<#source, <#case as __v::Case>::Sort>>);
    let functions = |method: &Ident| match pass.is_joinable {
        // Its `self` has no inherent methods.
        true => quote!((), ()),
        false => quote!(Self::#method, <Self as #pass_trait>::#method::<#list, _>),
    };
    tail::rewrite(handler, &list, &functions)
}

fn is_doc(attribute: &Attribute) -> bool {
    attribute.path().is_ident("doc")
}

impl PassHeader<'_> {
    /// `Declared`, and the hooks that it lists.
    fn rules(&self) -> TokenStream {
        let Self {
            pass,
            arguments,
            context,
            ..
        } = self;
        let cases = pass
            .handlers
            .iter()
            .map(|handler| handler.case)
            .chain(pass.refused.iter().copied());
        let handled = nest(&quote!(__v), &cases.map(bare).collect::<Vec<_>>());
        let handlers = if pass.is_joinable {
            quote!(MemberHandlers)
        } else {
            quote!(OwnHandlers)
        };
        let (mut hooks, mut impls) = (quote!(()), TokenStream::new());
        for (number, hook) in pass.hooks.iter().enumerate() {
            let (entry, name) = hook.names(number, arguments);
            hooks = quote!((#hooks, #entry));
            let crossing = hook.across.as_ref().zip(hook.sort()).map(|(across, sort)| {
                let (source, this) = (pass.source, &pass.block.self_type);
                let bound = quote!(#source: __v::Crossable<#this, __v::Coproduct<#handled, #across>, #sort>,);
                blame(bound, &hook.method.signature.ident)
            });
            impls.extend(self.implement(quote!(), name, quote!(#crossing), hook.items()));
        }
        let items = quote! {
            type Handlers = __v::#handlers<#handled>;
            type Hooks = #hooks;
            type Context = #context;
        };
        impls.extend(self.implement(quote!(), quote!(__v::Declared<#arguments>), quote!(), items));
        impls
    }

    fn pass_impl(&self, is_valid: bool, has_context: bool) -> TokenStream {
        let Self {
            pass,
            params,
            bounds,
            error,
            plan,
            ..
        } = self;
        let Pass {
            block,
            source,
            target,
            ..
        } = *pass;
        let (this, pass_trait, span) = (&block.self_type, &block.pass_trait, at(&block.self_type));
        let (condition, chosen) = (plan.condition(), plan.value(span));
        let travel = plan.travel();
        let runs = blame(
            quote!(<Self as __v::Runs<#source, #target, #error, #travel>>),
            this,
        );
        // Reports the handlers that could never run.
        let checks = pass
            .handlers
            .iter()
            .filter(|_| is_valid && plan.is_concrete)
            .map(|handler| {
                let (case, source) = (bare(handler.case), blame(source, handler.case));
                quote_spanned!(at(handler.case)=> let _ = __v::source_has::<#case, #source>;)
            });
        let alone = pass
            .is_joinable
            .then(|| quote!(__v::refuse_inside_a_join::<Self, #source, #target>(self);));
        let run = quote_spanned!(span=> #alone #runs::__each::<_, __S>(self, #chosen, __value));
        let append = self.tails.iter().any(Option::is_some).then(|| {
            let run =
                quote_spanned!(span=> #runs::__into::<_, __S>(self, #chosen, __terms, __splice));
            quote! {
                #[doc(hidden)]
                fn __append<__S: __v::Sort>(
                    &mut self,
                    __terms: __v::Vec<__v::Fix<#source, __S>>,
                    __splice: &mut __v::Splice<#target, __S, #error>,
                ) {
                    #run;
                }
            }
        });
        let run_with = has_context.then(|| {
            let run =
                quote_spanned!(span=> #alone #runs::__one::<_, __S>(self, #chosen, __term, __context));
            quote! {
                #[doc(hidden)]
                fn __run_with<__S: __v::Sort>(
                    &mut self,
                    __term: __v::Fix<#source, __S>,
                    __context: __v::ContextOf<Self, #source, #target, #error>,
                ) -> __v::Result<__v::Fix<#target, __S>, #error> {
                    #run
                }
            }
        });
        let docs = self.docs();
        quote! {
            #docs
            impl<#params> #pass_trait for #this where #condition #bounds {
                #[doc(hidden)]
                fn __run<__S: __v::Shape>(
                    &mut self,
                    __value: __S::Of<__v::Terms<#source>>,
                ) -> __v::Result<__S::Of<__v::Terms<#target>>, #error> {
                    #(#checks)*
                    #run
                }

                #run_with
                #append
            }
        }
    }

    /// The impl's own docs, and a paragraph for each method that has any.
    fn docs(&self) -> TokenStream {
        let block = self.pass.block;
        let mut docs: TokenStream = block
            .attributes
            .iter()
            .filter(|it| is_doc(it))
            .map(ToTokens::to_token_stream)
            .collect();
        for method in block
            .methods
            .iter()
            .filter(|method| method.attributes.iter().any(is_doc))
        {
            let (title, own) = (
                format!(" **`{}`**:", method.signature.ident),
                method.attributes.iter().filter(|it| is_doc(it)),
            );
            docs.extend(quote!(#[doc = ""] #[doc = #title] #(#own)*));
        }
        docs
    }

    fn handler(&self, handler: &Handler<'_>, tail: Option<&Group>) -> TokenStream {
        let Handler {
            method,
            receiver,
            argument,
            case,
            annotation,
            context,
            output,
        } = *handler;
        let attributes = method
            .attributes
            .iter()
            .filter(|attribute| !is_doc(attribute));
        let attributes = quote!(#(#attributes)*);
        let (argument_attributes, pattern) = (&argument.attrs, &argument.pat);
        let inputs = self.inputs(
            quote!(#(#argument_attributes)* #pattern),
            case,
            annotation,
            context,
        );
        let (output, body) = (output.to_token_stream(), tail.or(method.body.as_ref()));
        if self.pass.is_joinable {
            let (bare, target) = (bare(case), self.pass.target);
            let abandoned = self.any_error.as_ref().map(
                |error| quote!(<#output as __v::Outcome<#bare, #target, #error>>::abandoned()),
            );
            return self.joined_handler(
                case,
                &attributes,
                &inputs,
                &output,
                joinable::rewrite(body, abandoned, &argument.pat, self.pass),
            );
        }
        let (pass_trait, target, error) =
            (&self.pass.block.pass_trait, self.pass.target, &self.error);
        let recursion = (!self.plan.is_concrete).then(|| quote!(Self: #pass_trait));
        let around = tail::around();
        let signature = match tail {
            Some(_) => {
                quote!(handle_in<__S: __v::Sort>(#receiver, #inputs, #around: __v::Around<'_, #target, __S, #error>))
            }
            None => quote!(handle(#receiver, #inputs)),
        };
        self.own_handler(
            case,
            &output,
            quote!(#attributes fn #signature -> #output where #recursion #body),
        )
    }

    /// Stands in for a handler that was refused, and so is never compiled.
    fn placeholder(&self, case: &Path) -> TokenStream {
        let (target, bare, inputs) = (
            self.pass.target,
            bare(case),
            self.inputs(quote!(_), case, None, None),
        );
        let (output, body) = (
            quote!(__v::Fix<#target, <#bare as __v::Case>::Sort>),
            quote!({ __v::ruled_out() }),
        );
        match self.pass.is_joinable {
            true => self.joined_handler(
                case,
                &quote!(),
                &inputs,
                &output,
                joinable::Body {
                    tokens: body,
                    needs_success: false,
                },
            ),
            false => self.own_handler(
                case,
                &output,
                quote!(fn handle(&mut self, #inputs) -> #output #body),
            ),
        }
    }

    /// The parameters of a handler, but for `self`.
    fn inputs(
        &self,
        pattern: TokenStream,
        case: &Path,
        annotation: Option<&PatType>,
        context: Option<&PatType>,
    ) -> TokenStream {
        let (case, source, context_type) = (bare(case), self.pass.source, &self.context);
        let annotation = annotation.map_or_else(
            || quote!(_: __v::Option<&<#source as __v::Language>::Annotation>),
            ToTokens::to_token_stream,
        );
        let context = context.map_or_else(
            || quote!(_: #context_type),
            |PatType { attrs, pat, ty, .. }| {
                let attributes = attrs
                    .iter()
                    .filter(|attribute| !attribute.path().is_ident("context"));
                quote!(#(#attributes)* #pat: #ty)
            },
        );
        quote!(#pattern: __v::Of<#case, #source>, #annotation, #context)
    }

    fn own_handler(&self, case: &Path, output: &TokenStream, method: TokenStream) -> TokenStream {
        let (case, arguments) = (bare(case), &self.arguments);
        self.implement(
            quote!(),
            quote!(__v::Handle<#case, #arguments>),
            quote!(),
            quote!(type Output = #output; #method),
        )
    }
}
