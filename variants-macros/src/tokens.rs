//! Small tools for token streams and generics.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Attribute, GenericParam, Generics, Meta, Path, Token, Type};

use crate::editor::is_editor;

/// Points errors at the user's tokens, while lints still see generated code.
pub fn at(tokens: &impl Spanned) -> Span {
    Span::call_site().located_at(borrowed(tokens.span()))
}

/// The span of a token of the user's, for one of ours.
pub fn borrowed(span: Span) -> Span {
    if is_editor() { Span::call_site() } else { span }
}

/// Makes an error about `tokens` point at `culprit`. Names resolve as before.
pub fn blame(tokens: impl ToTokens, culprit: &impl Spanned) -> TokenStream {
    if is_editor() {
        return tokens.into_token_stream();
    }
    let relocate = |mut token: TokenTree| {
        token.set_span(token.span().located_at(culprit.span()));
        token
    };
    tokens
        .into_token_stream()
        .into_iter()
        .map(relocate)
        .collect()
}

/// Replaces each identifier that starts a path and that `replacement` has tokens for.
pub fn substitute(
    tokens: TokenStream,
    replacement: &mut dyn FnMut(&Ident) -> Option<TokenStream>,
) -> TokenStream {
    let mut output = TokenStream::new();
    let mut punctuation = [' '; 2];
    for token in tokens {
        let continues = punctuation == [':', ':'] || punctuation[1] == '\'';
        punctuation = match &token {
            TokenTree::Punct(punct) => [punctuation[1], punct.as_char()],
            _ => [' '; 2],
        };
        match token {
            TokenTree::Group(group) => {
                let mut inner =
                    Group::new(group.delimiter(), substitute(group.stream(), replacement));
                inner.set_span(group.span());
                inner.to_tokens(&mut output);
            }
            TokenTree::Ident(ident) if !continues => {
                output.extend(replacement(&ident).unwrap_or_else(|| ident.into_token_stream()));
            }
            other => other.to_tokens(&mut output),
        }
    }
    output
}

pub fn mentions(tokens: impl ToTokens, mut is_wanted: impl FnMut(&Ident) -> bool) -> bool {
    let mut found = false;
    substitute(tokens.into_token_stream(), &mut |ident| {
        found |= is_wanted(ident);
        None
    });
    found
}

/// `Self` means another type in each impl that a macro writes.
pub fn replace_self(tokens: impl ToTokens, this: &TokenStream) -> TokenStream {
    let tokens = tokens.into_token_stream();
    match mentions(&tokens, |ident| ident == "Self") {
        true => substitute(tokens, &mut |ident| (ident == "Self").then(|| this.clone())),
        false => tokens,
    }
}

/// The same name at the same place, which lints take for generated code.
pub fn generated(ident: &Ident) -> Ident {
    let mut ident = ident.clone();
    if !is_editor() {
        ident.set_span(Span::call_site().located_at(ident.span()));
    }
    ident
}

/// What an item's own attributes allow, for the code that is generated beside it.
pub fn allowances(attributes: &[Attribute]) -> TokenStream {
    let mut allowed = Vec::new();
    for attribute in attributes {
        if attribute.path().is_ident("allow") || attribute.path().is_ident("expect") {
            let lints = attribute.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated);
            // Code that may be dead would keep the item alive.
            allowed.extend(lints.into_iter().flatten().filter(|lint| {
                matches!(lint, Meta::Path(path) if !path.is_ident("dead_code") && !path.is_ident("unused"))
            }));
        }
    }
    quote!(#(#[allow(#allowed)])*)
}

/// Looks through the invisible groups of `$t:ty`, and through parentheses.
pub fn ungrouped(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(paren) => ungrouped(&paren.elem),
        other => other,
    }
}

pub fn as_ident(ty: &Type) -> Option<&Ident> {
    match ungrouped(ty) {
        Type::Path(path) if path.qself.is_none() => path.path.get_ident(),
        _ => None,
    }
}

pub fn has_arguments(path: &Path) -> bool {
    path.segments
        .iter()
        .any(|segment| !segment.arguments.is_none())
}

/// A parameter as an impl declares it: with its bounds, but no attributes or default.
pub fn declared(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(param) => {
            let (name, colon, bounds) = (&param.lifetime, &param.colon_token, &param.bounds);
            quote!(#name #colon #bounds)
        }
        GenericParam::Type(param) => {
            let (name, colon, bounds) = (&param.ident, &param.colon_token, &param.bounds);
            quote!(#name #colon #bounds)
        }
        GenericParam::Const(param) => {
            let (name, ty) = (&param.ident, &param.ty);
            quote!(const #name: #ty)
        }
    }
}

/// A parameter as an argument.
pub fn named(param: &GenericParam) -> TokenStream {
    match param {
        GenericParam::Lifetime(param) => param.lifetime.to_token_stream(),
        GenericParam::Type(param) => param.ident.to_token_stream(),
        GenericParam::Const(param) => param.ident.to_token_stream(),
    }
}

/// The declared parameters, each followed by a comma.
pub fn parameters<'a>(params: impl IntoIterator<Item = &'a GenericParam>) -> TokenStream {
    let params = params.into_iter().map(declared);
    quote!(#(#params,)*)
}

/// The predicates of the where clause, each followed by a comma.
pub fn predicates(generics: &Generics) -> TokenStream {
    let predicates = generics
        .where_clause
        .iter()
        .flat_map(|clause| &clause.predicates);
    quote!(#(#predicates,)*)
}
