//! Fragments from `macro_rules`.
//!
//! rustc ignores the invisible group around a `$e:expr`, a `$p:pat` or a `$t:ty` once a procedural
//! macro has passed it on, and syn looks through some of them. So `$e * 2` needs real parentheses.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::{Expr, Pat, Type};

use crate::tokens::{at, regroup};

/// For tokens that will be parsed and written again.
pub fn keep_grouping(tokens: TokenStream) -> TokenStream {
    if !has_fragment(tokens.clone()) {
        return tokens;
    }
    let mut is_attribute = false;
    let inside_done = tokens.into_iter().map(|token| {
        let is_hash = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '#');
        match (std::mem::replace(&mut is_attribute, is_hash), token) {
            (false, TokenTree::Group(group)) => {
                regroup(&group, keep_grouping(group.stream())).into()
            }
            (_, other) => other,
        }
    });
    keep_outer_grouping(inside_done)
}

/// For tokens whose brackets are passed on whole, which keeps the fragments in those safe.
pub fn keep_outer_grouping(tokens: impl IntoIterator<Item = TokenTree>) -> TokenStream {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let parenthesize = |(index, token): (usize, &TokenTree)| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            let (before, after) = (tokens[..index].last(), tokens.get(index + 1));
            if !is_compound(group.stream(), before, after) {
                return token.clone();
            }
            let mut visible =
                Group::new(Delimiter::Parenthesis, keep_outer_grouping(group.stream()));
            visible.set_span(at(group));
            TokenTree::Group(visible)
        }
        other => other.clone(),
    };
    tokens.iter().enumerate().map(parenthesize).collect()
}

fn has_fragment(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::None || has_fragment(group.stream())
        }
        _ => false,
    })
}

/// Whether one of its neighbours could take a part of the fragment for its operand.
fn is_compound(
    fragment: TokenStream,
    before: Option<&TokenTree>,
    after: Option<&TokenTree>,
) -> bool {
    let binds = |token: Option<&TokenTree>| match token {
        None => false,
        Some(TokenTree::Punct(punct)) => !matches!(punct.as_char(), ',' | ';' | ':' | '#'),
        Some(_) => true,
    };
    if !binds(before) && !binds(after) {
        return false;
    }
    match syn::parse2(fragment.clone()) {
        // `-1` may stand where `(-1)` may not, as in a range pattern.
        Ok(Expr::Unary(unary)) if matches!(*unary.expr, Expr::Lit(_)) => {
            matches!(after, Some(TokenTree::Punct(dot)) if dot.as_char() == '.' && dot.spacing() == proc_macro2::Spacing::Alone)
        }
        Ok(expr) => is_operation(&expr),
        Err(_) => {
            matches!(
                Pat::parse_multi_with_leading_vert.parse2(fragment.clone()),
                Ok(Pat::Or(_))
            ) || matches!(syn::parse2(fragment), Ok(Type::TraitObject(object)) if object.bounds.len() > 1)
        }
    }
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
        | Expr::Repeat(_)
        | Expr::Tuple(_) => false,
        _ => true,
    }
}

/// What is inside a lone fragment.
pub fn unwrapped(tokens: Vec<TokenTree>) -> Vec<TokenTree> {
    match tokens.as_slice() {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            unwrapped(group.stream().into_iter().collect())
        }
        _ => tokens,
    }
}
