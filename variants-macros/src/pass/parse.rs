//! An impl block whose method bodies stay tokens.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{
    Attribute, FnArg, Generics, PatType, Path, Receiver, ReceiverKind, Safety, Signature, Token,
    Type, Visibility, braced,
};

use crate::cfg;
use crate::errors::fail;
use crate::fragments::{keep_grouping, unwrapped};

pub const HEADER: &str = "`#[pass]` goes on `impl Pass<Source, Target> for YourPass { .. }`";

#[derive(Clone)]
pub struct Block {
    pub attributes: Vec<Attribute>,
    pub generics: Generics,
    pub pass_trait: Path,
    pub self_type: Type,
    pub methods: Vec<Method>,
}

#[derive(Clone)]
pub struct Method {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub signature: Signature,
    /// None while it is being typed.
    pub body: Option<Group>,
}

impl Block {
    pub fn parse(tokens: TokenStream) -> syn::Result<Self> {
        let mut block = Self::parse_from.parse2(tokens)?;
        // The bodies are passed on whole, but the rest was parsed.
        reparse(&mut block.pass_trait)?;
        reparse(&mut block.self_type)?;
        block
            .generics
            .where_clause
            .iter_mut()
            .try_for_each(reparse)?;
        Ok(block)
    }

    pub fn first_condition(&self) -> Option<TokenStream> {
        let of_method = |method: &Method| {
            let inputs = method
                .signature
                .inputs
                .iter()
                .filter_map(|input| match input {
                    FnArg::Typed(input) => Some(&input.attrs),
                    FnArg::Receiver(_) => None,
                });
            cfg::first(method.attributes.iter().chain(inputs.flatten()))
        };
        cfg::first_in_generics(&self.generics).or_else(|| self.methods.iter().find_map(of_method))
    }

    pub fn assume(&mut self, predicate: &TokenStream, holds: bool) {
        cfg::assume_in_generics(&mut self.generics, predicate, holds);
        self.methods
            .retain_mut(|method| cfg::assume(&mut method.attributes, predicate, holds));
        for Method { signature, .. } in &mut self.methods {
            for mut input in std::mem::take(&mut signature.inputs) {
                let exists = match &mut input {
                    FnArg::Typed(input) => cfg::assume(&mut input.attrs, predicate, holds),
                    FnArg::Receiver(_) => true,
                };
                signature.inputs.extend(exists.then_some(input));
            }
        }
    }

    fn parse_from(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut attributes = input.call(Attribute::parse_outer)?;
        let not_a_pass = |error: syn::Error| syn::Error::new(error.span(), HEADER);
        input.parse::<Token![impl]>().map_err(not_a_pass)?;
        let mut generics: Generics = input.parse()?;
        let pass_trait: Path = input.parse().map_err(not_a_pass)?;
        if input.parse::<Option<Token![for]>>()?.is_none() {
            return fail(pass_trait, HEADER);
        }
        let self_type = input.parse()?;
        generics.where_clause = input.parse()?;

        let content;
        braced!(content in input);
        let inner = content.call(Attribute::parse_inner)?.into_iter();
        attributes.extend(inner.map(|attribute| Attribute {
            style: syn::AttrStyle::Outer,
            ..attribute
        }));
        let mut methods = Vec::new();
        while !content.is_empty() {
            methods.push(Method::parse(&content)?);
        }
        Ok(Self {
            attributes,
            generics,
            pass_trait,
            self_type,
            methods,
        })
    }
}

impl Method {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        if input.peek(Token![type]) || input.peek(Token![const]) && !input.peek2(Token![fn]) {
            return Err(input.error(
                "a pass holds only methods; its error type goes in `Pass<Source, Target, Error>`",
            ));
        }
        let mut signature: Signature = input.parse()?;
        reparse(&mut signature)?;
        // A body may arrive as a `$body:block`.
        let body = input
            .fork()
            .parse::<TokenTree>()
            .map(|token| unwrapped(vec![token]));
        let body = match body.as_deref() {
            Ok([TokenTree::Group(body)]) if body.delimiter() == Delimiter::Brace => {
                input.parse::<TokenTree>()?;
                Some(body.clone())
            }
            _ => {
                input.parse::<Option<Token![;]>>()?;
                None
            }
        };
        Ok(Self {
            attributes,
            visibility,
            signature,
            body,
        })
    }
}

fn reparse<T: ToTokens + syn::parse::Parse>(syntax: &mut T) -> syn::Result<()> {
    *syntax = syn::parse2(keep_grouping(syntax.to_token_stream()))?;
    Ok(())
}

impl ToTokens for Block {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self {
            attributes,
            generics,
            pass_trait,
            self_type,
            methods,
        } = self;
        let where_clause = &generics.where_clause;
        let methods = methods.iter().map(
            |Method {
                 attributes,
                 visibility,
                 signature,
                 body,
             }| { quote!(#(#attributes)* #visibility #signature #body) },
        );
        tokens.extend(quote! {
            #(#attributes)* impl #generics #pass_trait for #self_type #where_clause { #(#methods)* }
        });
    }
}

pub fn arguments(method: &Method) -> impl Iterator<Item = &PatType> {
    method
        .signature
        .inputs
        .iter()
        .filter_map(|input| match input {
            FnArg::Typed(argument) => Some(argument),
            FnArg::Receiver(_) => None,
        })
}

/// Checks what handlers and hooks have in common.
pub fn receiver_of<'a>(method: &'a Method, kind: &str) -> syn::Result<&'a Receiver> {
    let signature = &method.signature;
    if !matches!(method.visibility, Visibility::Inherited) {
        return fail(
            &method.visibility,
            format!("a {kind} has no visibility; remove this"),
        );
    }
    let is_plain = signature.constness.is_none()
        && signature.asyncness.is_none()
        && matches!(signature.safety, Safety::Default)
        && signature.abi.is_none();
    if !is_plain
        || !signature.generics.params.is_empty()
        || signature.generics.where_clause.is_some()
    {
        return fail(
            &signature.ident,
            format!("a {kind} is a plain method; put parameters and bounds on the impl"),
        );
    }
    if method.body.is_none() {
        return fail(&signature.ident, format!("this {kind} needs a body"));
    }
    match signature.receiver() {
        Some(receiver) if matches!(receiver.kind, ReceiverKind::Reference(_, None, Some(_))) => {
            Ok(receiver)
        }
        Some(receiver) => fail(
            receiver,
            format!("a {kind} takes `&mut self`; put other methods in an impl of their own"),
        ),
        None => fail(
            &signature.ident,
            format!("a {kind} takes `&mut self`; put other functions in an impl of their own"),
        ),
    }
}
