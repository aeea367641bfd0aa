//! Cases are declared one module down, among their own names. What was written above must still
//! mean the same there.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::{Attribute, LitStr, Meta, Visibility, parse_quote};

use super::declared::Declarations;
use super::types::{self, Named, Piece};
use crate::tokens::regroup;

pub struct Scope<'a> {
    all: &'a Declarations,
    /// The module that declares the sort.
    module: usize,
    cases: BTreeSet<String>,
    /// Names such as `String` that a case hides, and that `super::` cannot reach.
    hidden: &'a mut BTreeMap<Ident, Ident>,
}

impl<'a> Scope<'a> {
    pub fn new(
        all: &'a Declarations,
        module: usize,
        cases: BTreeSet<String>,
        hidden: &'a mut BTreeMap<Ident, Ident>,
    ) -> Self {
        Self {
            all,
            module,
            cases,
            hidden,
        }
    }

    pub fn head(&mut self, named: &Named) -> TokenStream {
        let head = &named.head;
        let Some(first) = named.path.first() else {
            return head.clone();
        };
        let span = crate::tokens::borrowed(first.span());
        let (up, rest) = (Ident::new("super", span), head.clone().into_iter().skip(1));
        let is_case = self.cases.contains(&first.unraw().to_string());
        if first == "self" {
            quote!(#up #(#rest)*)
        } else if first == "super" || is_case && self.all.modules.has_name(self.module, first) {
            quote::quote_spanned!(span=> #up::#head)
        } else if is_case {
            let alias = format_ident!("__{first}", span = crate::tokens::at(first));
            self.hidden
                .entry(first.clone())
                .or_insert_with(|| alias.clone());
            quote::quote_spanned!(span=> #up::#alias #(#rest)*)
        } else {
            head.clone()
        }
    }

    /// Moves the paths in an attribute, and in those of its strings that are code. A bare name there is not a type.
    pub fn attribute(&mut self, mut attribute: Attribute) -> Attribute {
        if let Meta::List(list) = &mut attribute.meta {
            list.tokens = self.paths(&types::parse(list.tokens.clone()));
        }
        attribute
    }

    pub fn paths(&mut self, pieces: &[Piece]) -> TokenStream {
        let moved = |(place, piece): (usize, &Piece)| match piece {
            Piece::Path(named) => {
                let arguments: Vec<TokenStream> = named
                    .arguments
                    .iter()
                    .map(|argument| self.paths(argument))
                    .collect();
                let head = if named.path.len() > 1 {
                    self.head(named)
                } else {
                    named.head.clone()
                };
                named.with_arguments(head, &arguments)
            }
            Piece::Group(group, inner) => regroup(group, self.paths(inner)).into_token_stream(),
            Piece::Lifetime(quote, name) => quote!(#quote #name),
            Piece::Other(token) if takes_a_path(&pieces[..place]) => self
                .path_in_string(token)
                .unwrap_or_else(|| token.to_token_stream()),
            Piece::Other(token) => token.to_token_stream(),
        };
        pieces.iter().enumerate().map(moved).collect()
    }

    fn path_in_string(&mut self, token: &TokenTree) -> Option<TokenStream> {
        let text: LitStr = syn::parse2(token.to_token_stream()).ok()?;
        let path = text
            .parse_with(syn::Path::parse_mod_style)
            .ok()?
            .into_token_stream();
        let moved = self.paths(&types::parse(path.clone())).to_string();
        (moved != path.to_string()).then(|| LitStr::new(&moved, text.span()).into_token_stream())
    }
}

/// Whether these pieces end in `option =`, for an option whose string is a path by the convention of serde.
/// Any other string is text, such as a stored name, and must stay as it is.
fn takes_a_path(before: &[Piece]) -> bool {
    const OPTIONS: [&str; 8] = [
        "crate", "default", "from", "getter", "into", "remote", "try_from", "with",
    ];

    let [.., Piece::Path(option), Piece::Other(_)] = before else {
        return false;
    };
    let name = option.head.to_string();
    OPTIONS.contains(&&*name) || name.ends_with("_with") || name.ends_with("_if")
}

/// The same visibility, from one module down.
pub fn deepen(visibility: &Visibility) -> Visibility {
    let Visibility::Restricted(restricted) = visibility else {
        return if matches!(visibility, Visibility::Inherited) {
            parse_quote!(pub(super))
        } else {
            visibility.clone()
        };
    };
    let path = &restricted.path;
    let rest = path.segments.iter().skip(1);
    match path.segments.first() {
        Some(first) if first.ident == "self" => parse_quote!(pub(in super #(::#rest)*)),
        Some(first) if first.ident == "super" => parse_quote!(pub(in super::#path)),
        _ => visibility.clone(),
    }
}

/// `TableName` as `table_name`, and `SQLOption` as `sql_option`.
pub fn snake_case(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut text = String::new();
    for (place, letter) in letters.iter().enumerate() {
        let ends_word = |before: &char| {
            *before != '_'
                && (!before.is_uppercase()
                    || letters
                        .get(place + 1)
                        .is_some_and(|next| next.is_lowercase()))
        };
        if letter.is_uppercase() && letters[..place].last().is_some_and(ends_word) {
            text.push('_');
        }
        text.extend(letter.to_lowercase());
    }
    text
}
