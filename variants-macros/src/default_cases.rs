//! `#[default_cases]`.
//!
//! `name!(..)` calls a twin of the function that takes one integer literal per default. A macro
//! cannot name the module that it came from, so it finds the twin through a trait impl instead,
//! which is visible everywhere: the only `Shl` impl for a type made of a hash.

use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, FnArg, GenericParam, Safety, Signature, Token, Type, Visibility};

use crate::attributes::allowances;
use crate::errors::{Errors, fail};
use crate::fragments::keep_grouping;
use crate::names::{companion_macro, declaration_hash};
use crate::options::{Library, parse_options};
use crate::tokens::{at, name_of, named, parameters, predicates};

/// A macro that another macro declares cannot hide one of these: rustc calls each use ambiguous.
const STD_MACROS: &str = "assert assert_eq assert_ne cfg cfg_select column compile_error concat dbg \
    debug_assert debug_assert_eq debug_assert_ne env eprint eprintln file format format_args include \
    include_bytes include_str line matches module_path option_env panic print println stringify \
    thread_local todo unimplemented unreachable vec write writeln";

struct Function {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    signature: Signature,
}

struct LanguageDefault {
    param: Ident,
    language: Type,
}

pub fn expand(options: TokenStream, tokens: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let Some(function) = errors.keep(Function::parse.parse2(keep_grouping(tokens.clone()))) else {
        return quote!(#errors #tokens);
    };
    let options = keep_grouping(options);
    let mut defaults = Vec::new();
    let library = parse_options(options.clone(), &mut errors, |input| {
        let default = function.parse_default(input, &defaults)?;
        defaults.push(default);
        Ok(())
    });
    if defaults.is_empty() && errors.is_empty() {
        errors.at(
            &function.signature.ident,
            "name a default, as in `#[default_cases(L = cases![A, B])]`",
        );
    }
    let name = &function.signature.ident;
    // A function that is not private may be meant for other modules, where its `use` settles the matter.
    if matches!(function.visibility, Visibility::Inherited)
        && STD_MACROS.split(' ').any(|it| name == it)
    {
        let message = format!(
            "`#[default_cases]` cannot declare `{name}!`, which std has too; rename the function"
        );
        errors.at(name, message);
        return quote!(#errors #tokens);
    }
    let hash = declaration_hash(&function.signature.ident, quote!(#options #tokens));
    let twin = function.twin(&library, &defaults, hash);
    quote!(#errors #tokens #twin)
}

impl Function {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        const FREE: &str = "`#[default_cases]` goes on a free function";

        let attributes = input.call(Attribute::parse_outer)?;
        let visibility = input.parse()?;
        let signature: Signature = input
            .parse()
            .map_err(|error| syn::Error::new(error.span(), FREE))?;
        input.parse::<TokenTree>()?;
        if let Some(receiver) = signature.receiver() {
            return fail(receiver, FREE);
        }
        if let Safety::Unsafe(keyword) = signature.safety {
            return fail(keyword, "`#[default_cases]` cannot call an unsafe function");
        }
        Ok(Self {
            attributes,
            visibility,
            signature,
        })
    }

    fn parse_default(
        &self,
        input: ParseStream<'_>,
        known: &[LanguageDefault],
    ) -> syn::Result<LanguageDefault> {
        let usage = |error: syn::Error| {
            syn::Error::new(
                error.span(),
                "expected a type parameter and its default, as in `L = cases![A, B]`",
            )
        };
        let param: Ident = input.parse().map_err(usage)?;
        let language = (input.parse::<Token![=]>().and_then(|_| input.parse()))
            .map_err(|_| usage(syn::Error::new(param.span(), "")))?;
        let function = &self.signature.ident;
        if !self
            .signature
            .generics
            .type_params()
            .any(|declared| declared.ident == param)
        {
            return fail(
                &param,
                format!("`{function}` has no type parameter `{param}`"),
            );
        }
        if known.iter().any(|default| default.param == param) {
            return fail(&param, format!("`{param}` has two defaults; keep one"));
        }
        Ok(LanguageDefault { param, language })
    }

    fn twin(&self, library: &Library, defaults: &[LanguageDefault], hash: u64) -> TokenStream {
        let Self {
            attributes,
            visibility,
            signature,
        } = self;
        let Signature {
            asyncness,
            ident: name,
            generics,
            output,
            ..
        } = signature;
        let (params, bounds) = (parameters(&generics.params), predicates(generics));
        let forwarded = generics
            .params
            .iter()
            .filter(|p| !matches!(p, GenericParam::Lifetime(_)))
            .map(named);
        let (mut inputs, mut arguments) = (Vec::new(), Vec::new());
        for (index, input) in signature.inputs.iter().enumerate() {
            let FnArg::Typed(input) = input else { continue };
            let (attributes, ty, argument) = (&input.attrs, &input.ty, format_ident!("__{index}"));
            inputs.push(quote!(#(#attributes)* #argument: #ty));
            arguments.push(quote!(#(#attributes)* #argument));
        }
        let awaited = asyncness.map(|_| quote!(.await));
        let literals: Vec<Ident> = defaults
            .iter()
            .map(|default| format_ident!("__Literal{}", default.param))
            .collect();
        let fallbacks = defaults
            .iter()
            .map(|LanguageDefault { param, language }| quote!(__v::Fallback<#param, #language>));
        let checks = defaults.iter().map(|default| self.check(default));

        // Three short lengths, because a `usize` may have only 32 bits.
        let [a, b, c] = [0, 21, 42].map(|shift| Literal::u64_unsuffixed(hash >> shift & 0x1f_ffff));
        let key = quote!(::core::marker::PhantomData::<([(); #a], [(); #b], [(); #c])>);
        let zeros = defaults.iter().map(|_| quote!(0));
        let rules = quote! {
            ($($argument:tt)*) => {
                ::core::ops::Shl::shl(#key, ::core::default::Default::default()).__call(#(#zeros,)* $($argument)*)
            };
        };
        let companion = companion_macro(visibility, name, hash, rules);
        let allowances = allowances(attributes);
        quote! {
            #allowances
            const _: () = {
                use #library::__private as __v;

                #[doc(hidden)]
                #[derive(::core::default::Default)]
                pub struct __Twin;

                #[doc(hidden)]
                impl ::core::ops::Shl<__Twin> for #key {
                    type Output = __Twin;

                    fn shl(self, __twin: __Twin) -> __Twin {
                        __twin
                    }
                }

                impl __Twin {
                    #[doc(hidden)]
                    #[inline]
                    #visibility #asyncness fn __call<#params #(#literals: #fallbacks,)*>(
                        self,
                        #(_: #literals,)*
                        #(#inputs,)*
                    ) #output
                    where
                        #bounds
                    {
                        #name::<#(#forwarded),*>(#(#arguments),*) #awaited
                    }
                }

                #(#checks)*
            };

            #companion
        }
    }

    /// Checks a default against the bounds that concern its parameter alone. Any others depend on
    /// the call, and are checked there.
    fn check(&self, LanguageDefault { param, language }: &LanguageDefault) -> Option<TokenStream> {
        let generics = &self.signature.generics;
        let names: Vec<String> = generics.params.iter().map(name_of).collect();
        let involves = |tokens: &dyn ToTokens, except: &str| {
            let text = tokens.to_token_stream().to_string();
            let words =
                text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == '\'' || c == '#'));
            words
                .filter(|word| *word != except)
                .any(|word| names.iter().any(|name| name == word))
        };
        if involves(language, "") {
            return None;
        }
        let own = param.to_string();
        let inline = generics
            .type_params()
            .filter(|declared| declared.ident == *param);
        let inline = inline
            .flat_map(|declared| &declared.bounds)
            .map(|bound| quote!(#param: #bound));
        let clause = generics
            .where_clause
            .iter()
            .flat_map(|clause| &clause.predicates);
        let bounds: Vec<TokenStream> = inline
            .chain(clause.map(ToTokens::to_token_stream))
            .collect();
        // A dropped bound may be what makes a later one well-formed.
        let bounds = bounds.iter().take_while(|bound| !involves(bound, &own));
        let usage = quote_spanned!(at(language)=> __default_meets_the_bounds::<#language>);
        Some(quote!({
            fn __default_meets_the_bounds<#param>() where #(#bounds,)* {}
            let _ = #usage;
        }))
    }
}
