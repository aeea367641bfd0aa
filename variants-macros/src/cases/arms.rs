//! Splitting a `match` into arms. Only patterns are parsed: guards and bodies stay tokens, so that
//! half-typed code reaches rustc, and an editor, as it was written.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::buffer::Cursor;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Expr, Pat, Token};

use crate::errors::fail;
use crate::fragments::{keep_grouping, keep_outer_grouping};
use crate::tokens::borrowed;

#[derive(Clone)]
pub struct Match {
    pub keyword: TokenTree,
    pub subject: TokenStream,
    pub inner_attributes: Vec<Attribute>,
    pub arms: Vec<Arm>,
}

#[derive(Clone)]
pub struct Arm {
    pub attributes: Vec<Attribute>,
    pub pattern: Pat,
    /// With its `if`, or empty.
    pub guard: TokenStream,
    pub arrow: Token![=>],
    pub body: TokenStream,
    pub comma: Option<Token![,]>,
}

impl Match {
    pub fn parse(tokens: Vec<TokenTree>) -> syn::Result<Self> {
        match tokens.as_slice() {
            [keyword, subject @ .., TokenTree::Group(body)]
                if !subject.is_empty() && body.delimiter() == Delimiter::Brace =>
            {
                let parse_body = |input: ParseStream<'_>| {
                    let inner_attributes = input.call(Attribute::parse_inner)?;
                    let mut arms = Vec::new();
                    while !input.is_empty() {
                        arms.push(Arm::parse(input)?);
                    }
                    let subject = keep_outer_grouping(subject.iter().cloned());
                    Ok(Self {
                        keyword: keyword.clone(),
                        subject,
                        inner_attributes,
                        arms,
                    })
                };
                parse_body.parse2(body.stream())
            }
            _ => fail(
                quote!(#(#tokens)*),
                "expected `match term { .. }`, and nothing after it",
            ),
        }
    }
}

impl Arm {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
        let pattern = take_until(input, |input| {
            is_arrow(input.cursor()) || is_if(input.cursor())
        })?;
        let pattern = Pat::parse_multi_with_leading_vert.parse2(keep_grouping(pattern))?;
        let guard = match input.peek(Token![if]) {
            true => take_until(input, |input| input.peek(Token![=>]))?,
            false => TokenStream::new(),
        };
        let Ok(arrow) = input.parse::<Token![=>]>() else {
            return fail(quote!(#pattern #guard), "expected `=>` after this");
        };
        let end = end_of_body(input);
        let body = take_until(input, |input| match end {
            Some(end) => input.cursor() >= end,
            None => is_comma(input.cursor()),
        })?;
        if body.is_empty() {
            return fail(arrow, "this arm has no body");
        }
        let comma: Option<Token![,]> = input.parse()?;
        if comma.is_none() && !input.is_empty() && !ends_in_block(&body) {
            return fail(body, "expected `,` after this arm");
        }
        Ok(Self {
            attributes,
            pattern,
            guard,
            arrow,
            body,
            comma,
        })
    }

    pub fn with_pattern(&self, pattern: impl ToTokens) -> TokenStream {
        let Self {
            attributes,
            guard,
            arrow,
            body,
            ..
        } = self;
        let comma = self.comma.unwrap_or_default();
        quote!(#(#attributes)* #pattern #guard #arrow #body #comma)
    }
}

impl ToTokens for Match {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self {
            keyword,
            subject,
            inner_attributes,
            arms,
        } = self;
        let arms = arms.iter().map(|arm| arm.with_pattern(&arm.pattern));
        tokens.extend(quote!(#keyword #subject { #(#inner_attributes)* #(#arms)* }));
    }
}

/// Where the body ends, unless that is simply the next comma.
fn end_of_body(input: ParseStream<'_>) -> Option<Cursor<'_>> {
    if let Some((TokenTree::Group(group), after)) = input.cursor().token_tree()
        && group.delimiter() == Delimiter::Brace
        && !after
            .punct()
            .is_some_and(|(punct, _)| matches!(punct.as_char(), '.' | '?'))
    {
        return Some(after);
    }
    // A comma may belong to generic arguments or a closure, and an arm like `if .. {}` needs none.
    let mut cursor = input.cursor();
    while let Some((token, next)) = cursor.token_tree().filter(|_| !is_comma(cursor)) {
        if matches!(token, TokenTree::Punct(punct) if matches!(punct.as_char(), '<' | '>' | '|')) {
            let ahead = input.fork();
            return Expr::parse_with_earlier_boundary_rule(&ahead)
                .ok()
                .map(|_| ahead.cursor());
        }
        cursor = next;
    }
    None
}

fn is_arrow(cursor: Cursor<'_>) -> bool {
    let symbol = |cursor| match Cursor::token_tree(cursor) {
        Some((TokenTree::Punct(punct), rest)) => Some((punct.as_char(), rest)),
        _ => None,
    };
    matches!(symbol(cursor), Some(('=', rest)) if matches!(symbol(rest), Some(('>', _))))
}

fn is_if(cursor: Cursor<'_>) -> bool {
    matches!(cursor.token_tree(), Some((TokenTree::Ident(word), _)) if word == "if")
}

fn is_comma(cursor: Cursor<'_>) -> bool {
    matches!(cursor.token_tree(), Some((TokenTree::Punct(punct), _)) if punct.as_char() == ',')
}

fn ends_in_block(body: &TokenStream) -> bool {
    let is_block = |delimiter| matches!(delimiter, Delimiter::Brace | Delimiter::None);
    matches!(body.clone().into_iter().last(), Some(TokenTree::Group(group)) if is_block(group.delimiter()))
}

fn take_until(
    input: ParseStream<'_>,
    stop: impl Fn(ParseStream<'_>) -> bool,
) -> syn::Result<TokenStream> {
    let mut tokens = Vec::new();
    while !input.is_empty() && !stop(input) {
        tokens.push(input.parse::<TokenTree>()?);
    }
    Ok(keep_outer_grouping(tokens))
}

/// The spans of the first and the last token, so that a wrapper can cover the same source text.
pub fn extent(tokens: impl ToTokens) -> (Span, Span) {
    let spans: Vec<Span> = tokens
        .into_token_stream()
        .into_iter()
        .map(|token| token.span())
        .collect();
    let span = |span: Option<&Span>| span.copied().map_or_else(Span::call_site, borrowed);
    (span(spans.first()), span(spans.last()))
}
