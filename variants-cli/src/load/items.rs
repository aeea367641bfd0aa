//! Cuts expanded source into items. Function bodies are never parsed, since they hold syntax that
//! only the compiler can read.

use anyhow::{Result, anyhow};
use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use quote::quote;

pub enum SourceItem {
    /// The `mod` item with an empty body, and what the body held.
    Module(Box<syn::ItemMod>, Vec<SourceItem>),
    /// Of the members of a trait or an impl, only types are kept.
    Parsed(Box<syn::Item>),
    /// The name of a type whose syntax is not known here.
    Unreadable(Ident),
}

pub fn parse(source: &str, is_2015: bool) -> Result<Vec<SourceItem>> {
    let tokens: TokenStream = (source.parse())
        .map_err(|error| anyhow!("its expanded source is not valid Rust: {error}"))?;
    Ok(items(match is_2015 {
        true => escape_later_keywords(tokens),
        false => tokens,
    }))
}

fn items(tokens: TokenStream) -> Vec<SourceItem> {
    let mut found = Vec::new();
    for item in split(&tokens.into_iter().collect::<Vec<_>>()) {
        let (keyword, rest) = keyword(item);
        match (keyword.as_str(), item, rest) {
            ("mod", [header @ .., TokenTree::Group(body)], _) => {
                let header = syn::parse2(quote!(#(#header)* {})).ok();
                found.extend(header.map(|it| SourceItem::Module(it, items(body.stream()))));
            }
            ("impl", ..) if !rest.iter().any(|it| is_word(it, "for")) => {}
            ("impl" | "trait", [header @ .., TokenTree::Group(body)], _) => {
                let members: Vec<TokenTree> = body.stream().into_iter().collect();
                let types = split(&members).filter(|it| self::keyword(it).0 == "type");
                let types = types.flatten();
                found.extend(parsed(quote!(#(#header)* { #(#types)* })));
            }
            // Derive macros put their impls in `const _: () = { .. };`.
            ("const", _, [name, .., TokenTree::Group(block), _]) if is_word(name, "_") => {
                found.extend(items(block.stream()).into_iter().filter(
                    |it| matches!(it, SourceItem::Parsed(it) if matches!(**it, syn::Item::Impl(_))),
                ));
            }
            ("struct" | "enum" | "union" | "type", _, [TokenTree::Ident(name), ..]) => {
                let item = parsed(quote!(#(#item)*));
                found.push(item.unwrap_or_else(|| SourceItem::Unreadable(name.clone())));
            }
            ("use" | "crate", ..) => found.extend(parsed(quote!(#(#item)*))),
            // A constant can be the length of an array, but only a short one is likely to be.
            ("const", _, [_, _, ty, ..]) if !matches!(ty, TokenTree::Group(_)) && !is(ty, '&') => {
                found.extend(parsed(quote!(#(#item)*)));
            }
            _ => {}
        }
    }
    found
}

fn parsed(tokens: TokenStream) -> Option<SourceItem> {
    syn::parse2(tokens).ok().map(SourceItem::Parsed)
}

fn is(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(it) if it.as_char() == symbol)
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(it) if it == word)
}

/// The word that says what kind of item this is, and the tokens after it.
fn keyword(item: &[TokenTree]) -> (String, &[TokenTree]) {
    const MODIFIERS: [&str; 6] = ["pub", "unsafe", "async", "extern", "default", "auto"];

    for (place, token) in item.iter().enumerate() {
        let TokenTree::Ident(word) = token else {
            continue;
        };
        let rest = &item[place + 1..];
        let is_const_fn = word == "const" && !rest.get(1).is_some_and(|it| is(it, ':'));
        if !is_const_fn && !MODIFIERS.iter().any(|it| word == it) {
            return (word.to_string(), rest);
        }
    }
    (String::new(), &[])
}

fn split(mut tokens: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    std::iter::from_fn(move || {
        while let [hash, bang, _, rest @ ..] = tokens
            && is(hash, '#')
            && is(bang, '!')
        {
            tokens = rest;
        }
        let (item, rest) = tokens.split_at(last_of_item(tokens)? + 1);
        tokens = rest;
        Some(item)
    })
}

fn last_of_item(tokens: &[TokenTree]) -> Option<usize> {
    let needs_semicolon = matches!(&*keyword(tokens).0, "use" | "const" | "static" | "type");
    // Braces between `<` and `>` are a const argument, and not the body.
    let (mut angles, mut follows_dash) = (0_usize, false);
    tokens.iter().position(|token| {
        if is(token, '<') {
            angles += 1;
        } else if is(token, '>') && !follows_dash {
            angles = angles.saturating_sub(1);
        }
        follows_dash = is(token, '-');
        let is_braces = matches!(token, TokenTree::Group(it) if it.delimiter() == Delimiter::Brace);
        is(token, ';') || is_braces && angles == 0 && !needs_semicolon
    })
}

/// Edition 2015 allows names that syn takes for keywords.
fn escape_later_keywords(tokens: TokenStream) -> TokenStream {
    let mut tokens = tokens.into_iter().peekable();
    let escaped = std::iter::from_fn(|| {
        let token = tokens.next()?;
        let is_field = matches!(tokens.peek(), Some(TokenTree::Punct(it))
            if it.as_char() == ':' && it.spacing() == Spacing::Alone);
        Some(match token {
            TokenTree::Group(it) => {
                Group::new(it.delimiter(), escape_later_keywords(it.stream())).into()
            }
            TokenTree::Ident(it)
                if it == "async" || it == "await" || it == "try" || it == "dyn" && is_field =>
            {
                Ident::new_raw(&it.to_string(), it.span()).into()
            }
            token => token,
        })
    });
    escaped.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bodies_are_skipped_whatever_they_hold() {
        let source = "#![no_std] const fn f() -> A<{ 1 }> { builtin # odd } \
            static S: bool = 1 < { 2 }; macro_rules! m { () => {} } \
            pub(crate) struct A<const N: usize = { 1 }> { async: fn() -> u8 } struct B(?);";
        let found = parse(source, true).unwrap();
        let [SourceItem::Parsed(a), SourceItem::Unreadable(b)] = &found[..] else {
            panic!("{} items", found.len());
        };
        assert!(matches!(&**a, syn::Item::Struct(it) if it.ident == "A"));
        assert_eq!(b, "B");
    }
}
