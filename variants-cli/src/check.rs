//! `--check`: compares a file with a fresh mirror, by syntax and not by text.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Item;

/// The file that is checked.
pub struct Existing {
    path: PathBuf,
    pub text: String,
}

impl Existing {
    pub fn read(path: &Path) -> Result<Self> {
        let name = path.display();
        let bytes = std::fs::read(path).with_context(|| format!("cannot read {name}"))?;
        ensure!(
            !matches!(
                bytes[..],
                [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, ..] | [_, 0, ..]
            ),
            "{name} is in UTF-16, which Rust cannot read. `>` writes that in Windows PowerShell; \
             save the file as UTF-8"
        );
        let text = String::from_utf8(bytes).with_context(|| format!("{name} is not in UTF-8"))?;
        let text = text.trim_start_matches('\u{FEFF}').to_owned();
        ensure!(
            !text.trim().is_empty(),
            "{name} is empty. `>` empties a file even if the command fails; write the mirror again"
        );
        let path = path.to_owned();
        Ok(Self { path, text })
    }

    pub fn context(&self) -> String {
        format!("cannot check {}", self.path.display())
    }

    pub fn compare(&self, fresh: &str, command: &str) -> Result<()> {
        let difference = match syn::parse_file(&self.text) {
            Ok(old) => first_difference(&parts(old), &parts(syn::parse_file(fresh)?)),
            Err(error) => Some(format!("it is not valid Rust ({error})")),
        };
        if let Some(difference) = difference {
            let name = self.path.display();
            bail!("{name} is stale: {difference}\n  write it again with: {command} > {name}");
        }
        Ok(())
    }
}

/// A type, or what surrounds the types.
#[derive(PartialEq)]
struct Part {
    name: String,
    words: Vec<String>,
}

fn parts(mut file: syn::File) -> Vec<Part> {
    let part = |name: String, tokens| Part {
        name,
        words: words(tokens, false),
    };
    let mut parts = Vec::new();
    for item in &mut file.items {
        if let Item::Mod(syn::ItemMod {
            content: Some((_, items)),
            ..
        }) = item
        {
            items.retain(|item| match item {
                Item::Struct(syn::ItemStruct { ident, .. })
                | Item::Enum(syn::ItemEnum { ident, .. })
                | Item::Type(syn::ItemType { ident, .. }) => {
                    parts.push(part(format!("`{ident}`"), item.to_token_stream()));
                    false
                }
                _ => true,
            });
        }
    }
    let rest = "the code around the types".to_owned();
    parts.push(part(rest, file.to_token_stream()));
    parts
}

/// The tokens, less the trailing commas that a formatter adds and removes.
fn words(tokens: TokenStream, may_be_tuple: bool) -> Vec<String> {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let is_comma = |token: &TokenTree| matches!(token, TokenTree::Punct(it) if it.as_char() == ',');
    let mut found = Vec::new();
    for (place, token) in tokens.iter().enumerate() {
        let ends_list = match tokens.get(place + 1) {
            // The comma of `(T,)` has a meaning.
            None => !may_be_tuple || tokens[..place].iter().any(is_comma),
            Some(TokenTree::Punct(next)) => matches!(next.as_char(), '>' | ';'),
            Some(TokenTree::Group(next)) => next.delimiter() == Delimiter::Brace,
            Some(_) => false,
        };
        match token {
            TokenTree::Group(group) => {
                let may_be_tuple = group.delimiter() == Delimiter::Parenthesis
                    && !matches!(tokens[..place].last(), Some(TokenTree::Ident(_)));
                found.push(format!("<{:?}>", group.delimiter()));
                found.extend(words(group.stream(), may_be_tuple));
                found.push("</>".to_owned());
            }
            _ if is_comma(token) && ends_list => {}
            _ => found.push(token.to_string()),
        }
    }
    found
}

fn first_difference(old: &[Part], fresh: &[Part]) -> Option<String> {
    let changed = fresh
        .iter()
        .find_map(|part| match old.iter().find(|it| it.name == part.name) {
            None => Some(format!("{} is missing", part.name)),
            Some(old) => (old != part).then(|| format!("{} differs", part.name)),
        });
    changed.or_else(|| {
        let (part, _) = old.iter().zip(fresh).find(|(old, fresh)| old != fresh)?;
        Some(match fresh.contains(part) {
            true => format!("{} is out of order", part.name),
            false => format!("{} is no longer mirrored", part.name),
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn difference(old: &str, fresh: &str) -> Option<String> {
        let parts = |items| parts(syn::parse_file(&format!("mod m {{ {items} }}")).unwrap());
        first_difference(&parts(old), &parts(fresh))
    }

    #[test]
    fn only_the_comma_of_a_tuple_of_one_counts() {
        let plain = "#[derive(A)] enum E<T> where T: X { V(Vec<(T, T)>) }";
        let commas = "#[derive(A,)] enum E<T,> where T: X, { V(Vec<(T, T,),>,), }";
        assert_eq!(difference(plain, commas), None);
        let found = difference("struct S((T,));", "struct S((T));");
        assert_eq!(found.unwrap(), "`S` differs");
    }

    #[test]
    fn the_type_is_named() {
        let (a, ab, ba) = ("struct A;", "struct A; struct B;", "struct B; struct A;");
        assert_eq!(difference(a, ab).unwrap(), "`B` is missing");
        assert_eq!(difference(ab, a).unwrap(), "`B` is no longer mirrored");
        assert_eq!(difference(ab, ba).unwrap(), "`A` is out of order");
    }
}
