//! A type as the paths in it. Tokens, not syntax, so that a sort is found inside a macro call too.

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};

pub enum Piece {
    Path(Named),
    Lifetime(TokenTree, Ident),
    Group(Group, Vec<Piece>),
    Other(TokenTree),
}

/// `a::b::C<arguments>`.
pub struct Named {
    /// As written, up to the arguments.
    pub head: TokenStream,
    /// Empty if the path continues another, or starts with `::`.
    pub path: Vec<Ident>,
    pub arguments: Vec<Vec<Piece>>,
    /// The `<` and `>`, whose spans errors about the whole type need.
    pub brackets: Option<[TokenTree; 2]>,
}

impl Named {
    pub fn with_arguments(&self, head: impl ToTokens, arguments: &[TokenStream]) -> TokenStream {
        match &self.brackets {
            _ if arguments.is_empty() => head.into_token_stream(),
            Some([open, close]) => quote!(#head #open #(#arguments),* #close),
            None => {
                let last = self
                    .path
                    .last()
                    .map_or_else(proc_macro2::Span::call_site, Ident::span);
                quote::quote_spanned!(last=> #head <#(#arguments),*>)
            }
        }
    }

    pub fn is_box(&self) -> bool {
        let text = self.head.to_string().replace(' ', "");
        self.arguments.len() == 1 && (text == "Box" || text.ends_with("boxed::Box"))
    }
}

/// The path that is all of a type, or of a const argument.
pub fn only_path(pieces: &[Piece]) -> Option<&Named> {
    match pieces {
        [Piece::Path(named)] => Some(named),
        [Piece::Group(group, inner)] if group.delimiter() != Delimiter::Bracket => only_path(inner),
        _ => None,
    }
}

pub fn parse(tokens: TokenStream) -> Vec<Piece> {
    pieces(&tokens.into_iter().collect::<Vec<_>>())
}

fn is(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol)
}

fn after_colons(tokens: &[TokenTree]) -> Option<&[TokenTree]> {
    match tokens {
        [TokenTree::Punct(a), b, rest @ ..]
            if a.as_char() == ':' && a.spacing() == Spacing::Joint && is(b, ':') =>
        {
            Some(rest)
        }
        _ => None,
    }
}

fn pieces(mut tokens: &[TokenTree]) -> Vec<Piece> {
    let mut found = Vec::new();
    while let [first, rest @ ..] = tokens {
        let (piece, rest) = match (first, rest) {
            (_, [TokenTree::Ident(name), rest @ ..]) if is(first, '\'') => {
                (Piece::Lifetime(first.clone(), name.clone()), rest)
            }
            (TokenTree::Group(group), _) => {
                (Piece::Group(group.clone(), parse(group.stream())), rest)
            }
            _ => named(tokens).map_or_else(
                || (Piece::Other(first.clone()), rest),
                |(named, rest)| (Piece::Path(named), rest),
            ),
        };
        found.push(piece);
        tokens = rest;
    }
    found
}

fn named(tokens: &[TokenTree]) -> Option<(Named, &[TokenTree])> {
    let is_absolute = after_colons(tokens).is_some();
    let [TokenTree::Ident(first), rest @ ..] = after_colons(tokens).unwrap_or(tokens) else {
        return None;
    };
    let (mut path, mut rest) = (vec![first.clone()], rest);
    while let Some([TokenTree::Ident(next), after @ ..]) = after_colons(rest) {
        path.push(next.clone());
        rest = after;
    }
    path.retain(|_| !is_absolute);
    let head = tokens[..tokens.len() - rest.len()]
        .iter()
        .cloned()
        .collect();
    let mut named = Named {
        head,
        path,
        arguments: Vec::new(),
        brackets: None,
    };
    // `&mut <T as Trait>::Item` has no arguments.
    let is_keyword = ["mut", "const", "dyn", "as"]
        .iter()
        .any(|word| first == word);
    let list = after_colons(rest).unwrap_or(rest);
    if list.first().is_some_and(|token| is(token, '<')) && !is_keyword {
        let (mut depth, mut start) = (0, 1);
        for (place, token) in list.iter().enumerate() {
            depth +=
                i32::from(is(token, '<')) - i32::from(is(token, '>') && !is(&list[place - 1], '-'));
            if (depth == 0 || depth == 1 && is(token, ',')) && start < place {
                named.arguments.push(pieces(&list[start..place]));
                start = place + 1;
            }
            if depth == 0 {
                named.brackets = Some([list[0].clone(), token.clone()]);
                return Some((named, &list[place + 1..]));
            }
        }
        named.arguments.clear();
    }
    Some((named, rest))
}
