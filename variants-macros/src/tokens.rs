//! Small tools for token streams and generics.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{Attribute, Expr, GenericParam, Generics, Meta, Path, Type};

/// Points errors at the user's tokens, while lints still see generated code.
pub fn at(tokens: &impl Spanned) -> Span {
    Span::call_site().located_at(tokens.span())
}

/// Makes an error about `tokens` point at `culprit`. Names resolve as before.
pub fn blame(tokens: impl ToTokens, culprit: &impl Spanned) -> TokenStream {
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

/// rustc ignores the invisible group around a `$e:expr` once a procedural macro has passed it on,
/// so `$e * 2` would lose its precedence. Groups inside brackets are passed on whole, and are safe.
pub fn keep_precedence(tokens: impl IntoIterator<Item = TokenTree>) -> TokenStream {
    let parenthesize = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            let is_operation = syn::parse2(group.stream()).is_ok_and(|expr| is_operation(&expr));
            let mut visible = Group::new(Delimiter::Parenthesis, keep_precedence(group.stream()));
            visible.set_span(at(&group));
            TokenTree::Group(if is_operation { visible } else { group })
        }
        other => other,
    };
    tokens.into_iter().map(parenthesize).collect()
}

fn is_operation(expr: &Expr) -> bool {
    match expr {
        Expr::Group(group) => is_operation(&group.expr),
        Expr::Array(_)
        | Expr::Block(_)
        | Expr::Call(_)
        | Expr::Index(_)
        | Expr::Infer(_)
        | Expr::Lit(_)
        | Expr::Macro(_)
        | Expr::Paren(_)
        | Expr::Path(_)
        | Expr::Tuple(_) => false,
        _ => true,
    }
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

pub fn cfg_predicate(attribute: &Attribute) -> Option<&TokenStream> {
    match &attribute.meta {
        Meta::List(list) if list.path.is_ident("cfg") => Some(&list.tokens),
        _ => None,
    }
}

/// Settles one `cfg` predicate for something that has these attributes. If it holds, the attribute
/// is dropped. Returns whether the thing still exists.
pub fn assume_cfg(attributes: &mut Vec<Attribute>, predicate: &TokenStream, holds: bool) -> bool {
    let (before, predicate) = (attributes.len(), predicate.to_string());
    attributes
        .retain(|attribute| cfg_predicate(attribute).is_none_or(|p| p.to_string() != predicate));
    holds || attributes.len() == before
}
