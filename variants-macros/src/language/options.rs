//! The options of `#[language]`.

use proc_macro2::{Ident, TokenStream};
use syn::parse::{Parse, ParseStream};
use syn::{Path, Token, Type, bracketed, parenthesized, token};

use crate::errors::{Errors, fail};
use crate::options::{Library, parse_options, peek_word, set_once};

const KNOWN: &str = "`#[language]` takes cases, `Sort = [cases]`, `extends(..)`, `add(..)`, \
    `remove(..)`, `annotation = ..`, `display = ..` and `crate = ..`";

#[derive(Default)]
pub struct Options {
    pub parents: Vec<Path>,
    pub added: Vec<Added>,
    pub removed: Vec<Path>,
    pub annotation: Option<Type>,
    pub display: Option<Style>,
    pub library: Library,
}

/// What `Display` shows of a term.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Tree,
    Cases,
}

impl Parse for Style {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        match input.parse::<Ident>()?.to_string().as_str() {
            "tree" => Ok(Self::Tree),
            "cases" => Ok(Self::Cases),
            _ => Err(input.error("expected a style")),
        }
    }
}

pub struct Added {
    pub case: Path,
    /// `None` for the built-in sort.
    pub sort: Option<Path>,
}

impl Options {
    pub fn parse(tokens: TokenStream, errors: &mut Errors) -> Self {
        let mut options = Self::default();
        options.library = parse_options(tokens, errors, |input| options.parse_one(input));
        options
    }

    fn parse_one(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        if peek_word(input, "annotation") {
            return set_once(
                &mut self.annotation,
                input,
                "a type, as in `annotation = Span`",
            );
        }
        if peek_word(input, "display") && input.peek2(Token![=]) && !input.peek3(token::Bracket) {
            return set_once(&mut self.display, input, "`cases` or `tree`");
        }
        if !(input.peek(syn::Ident) && input.peek2(token::Paren)) {
            return parse_cases(input, &mut self.added);
        }
        let name: Ident = input.parse()?;
        let list;
        parenthesized!(list in input);
        match name.to_string().as_str() {
            "extends" => each(&list, |list| {
                list.parse().map(|parent| self.parents.push(parent))
            }),
            "add" => each(&list, |list| parse_cases(list, &mut self.added)),
            "remove" => each(&list, |list| {
                let mut cases = Vec::new();
                parse_cases(list, &mut cases)?;
                self.removed
                    .extend(cases.into_iter().map(|added| added.case));
                Ok(())
            }),
            _ => fail(&name, format!("unknown option `{name}`; {KNOWN}")),
        }
    }
}

fn each(
    list: ParseStream<'_>,
    mut one: impl FnMut(ParseStream<'_>) -> syn::Result<()>,
) -> syn::Result<()> {
    while !list.is_empty() {
        one(list)?;
        if !list.is_empty() {
            list.parse::<Token![,]>()?;
        }
    }
    Ok(())
}

/// `Case`, or `Sort = [Case, ..]`.
fn parse_cases(input: ParseStream<'_>, added: &mut Vec<Added>) -> syn::Result<()> {
    let path = parse_path(input)?;
    if input.parse::<Option<Token![=]>>()?.is_none() {
        added.push(Added {
            case: path,
            sort: None,
        });
        return Ok(());
    }
    if !input.peek(token::Bracket) {
        return fail(
            path,
            format!("expected a list of cases in brackets after this; {KNOWN}"),
        );
    }
    let list;
    bracketed!(list in input);
    each(&list, |list| {
        parse_path(list).map(|case| {
            added.push(Added {
                case,
                sort: Some(path.clone()),
            })
        })
    })
}

fn parse_path(input: ParseStream<'_>) -> syn::Result<Path> {
    let path = Path::parse(input).map_err(|error| {
        syn::Error::new(
            error.span(),
            format!("expected the name of a case; {KNOWN}"),
        )
    })?;
    match input.peek(Token![!]) {
        true => fail(
            path,
            "a language lists its cases one by one; to reuse a set of them, declare it as a language and use `extends(..)`",
        ),
        false => Ok(path),
    }
}
