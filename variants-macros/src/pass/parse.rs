//! An impl block whose method bodies stay tokens.

use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Generics, Path, Signature, Token, Type, Visibility, braced};

use crate::errors::fail;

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
    pub body: Group,
}

impl Block {
    pub fn parse(tokens: TokenStream) -> syn::Result<Self> {
        Self::parse_from.parse2(tokens)
    }

    fn parse_from(input: ParseStream<'_>) -> syn::Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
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
                "a pass holds only handlers; its error type goes in `Pass<Source, Target, Error>`",
            ));
        }
        let signature: Signature = input.parse()?;
        match input.parse::<Group>() {
            Ok(body) if body.delimiter() == Delimiter::Brace => Ok(Self {
                attributes,
                visibility,
                signature,
                body,
            }),
            _ => fail(signature.ident, "this handler needs a body"),
        }
    }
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
