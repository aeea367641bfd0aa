//! A type as the paths in it. Tokens, not syntax, so that a sort is found inside a macro call too.

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};

use crate::tokens::regroup;

#[derive(Clone)]
pub enum Piece {
    Path(Named),
    Lifetime(TokenTree, Ident),
    Group(Group, Vec<Piece>),
    Other(TokenTree),
}

/// `a::b::C<arguments>`.
#[derive(Clone)]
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

    /// The last name of the path.
    pub fn last(&self) -> Option<Ident> {
        match self.head.clone().into_iter().last()? {
            TokenTree::Ident(name) => Some(name),
            _ => None,
        }
    }

    pub fn ends_in(&self, names: &[&str]) -> bool {
        self.last()
            .is_some_and(|last| names.iter().any(|name| last == name))
    }

    pub fn is_fix(&self) -> bool {
        !self.arguments.is_empty() && self.ends_in(&["Fix"])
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

pub fn is_comma(piece: &Piece) -> bool {
    matches!(piece, Piece::Other(token) if is(token, ','))
}

/// The types in a tuple type.
pub fn tuple_items(pieces: &[Piece]) -> Option<Vec<&[Piece]>> {
    match pieces {
        [Piece::Group(group, inner)]
            if group.delimiter() == Delimiter::Parenthesis && inner.iter().any(is_comma) =>
        {
            Some(inner.split(is_comma).filter(|it| !it.is_empty()).collect())
        }
        [Piece::Group(group, inner)] if group.delimiter() != Delimiter::Bracket => {
            tuple_items(inner)
        }
        _ => None,
    }
}

/// The type of the items of an array or a slice, and whether it is an array.
pub fn bracketed_item(pieces: &[Piece]) -> Option<(&[Piece], bool)> {
    match pieces {
        [Piece::Group(group, inner)] if group.delimiter() == Delimiter::Bracket => {
            let end = inner
                .iter()
                .position(|piece| matches!(piece, Piece::Other(token) if is(token, ';')));
            Some((&inner[..end.unwrap_or(inner.len())], end.is_some()))
        }
        [Piece::Group(group, inner)] if group.delimiter() == Delimiter::None => {
            bracketed_item(inner)
        }
        _ => None,
    }
}

/// Calls `visit` on each path, and then on those in its arguments, until it returns `true`.
pub fn any_path<'a>(pieces: &'a [Piece], visit: &mut dyn FnMut(&'a Named) -> bool) -> bool {
    pieces.iter().any(|piece| match piece {
        Piece::Path(named) => visit(named) || named.arguments.iter().any(|it| any_path(it, visit)),
        Piece::Group(_, inner) => any_path(inner, visit),
        Piece::Lifetime(..) | Piece::Other(_) => false,
    })
}

/// Writes a type, with what `replace` gives for a path. Where it gives nothing, it is asked about the arguments.
pub fn rewrite(
    pieces: &[Piece],
    replace: &mut dyn FnMut(&Named) -> Option<TokenStream>,
) -> TokenStream {
    let each = |piece: &Piece| match piece {
        Piece::Path(named) => replace(named).unwrap_or_else(|| {
            let arguments = Vec::from_iter(named.arguments.iter().map(|it| rewrite(it, replace)));
            named.with_arguments(&named.head, &arguments)
        }),
        Piece::Group(group, inner) => regroup(group, rewrite(inner, replace)).into_token_stream(),
        Piece::Lifetime(quote, name) => quote!(#quote #name),
        Piece::Other(token) => token.to_token_stream(),
    };
    pieces.iter().map(each).collect()
}

pub fn tokens_of(pieces: &[Piece]) -> TokenStream {
    rewrite(pieces, &mut |_| None)
}

pub fn written(types: &[Vec<Piece>]) -> Vec<TokenStream> {
    types.iter().map(|pieces| tokens_of(pieces)).collect()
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
