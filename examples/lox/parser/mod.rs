//! A recursive-descent parser, for any language that contains the surface language.

mod expressions;
mod statements;

use std::marker::PhantomData;

use variants::prelude::*;
use variants::{Layer, Sort, Terms};

use crate::error::{Error, Span};
use crate::languages::{Program, Surface};
use crate::lexer::{Token, tokens};
use crate::syntax::Stmt;

/// How deeply statements and expressions may nest. A chain such as `a + b + c` does not nest.
pub const MOST_NESTING: usize = 10_000;

pub type Parsed<L, S = variants::Expr> = Result<Fix<L, S>, Error>;

/// Lox, and maybe more statements.
pub trait Dialect: Language<Annotation = Span> {
    /// Parses a statement of the dialect's own, if one starts here.
    fn statement(parser: &mut Parser<'_, Self>) -> Option<Parsed<Self, Stmt>>;
}

impl Dialect for Surface {
    fn statement(_: &mut Parser<'_, Self>) -> Option<Parsed<Self, Stmt>> {
        None
    }
}

pub struct Parser<'a, L> {
    source: &'a str,
    tokens: Vec<(Token, Span)>,
    next: usize,
    depth: usize,
    /// Ends the parse, since every bracket that is still open would be an error as well.
    is_too_deep: bool,
    errors: Vec<Error>,
    language: PhantomData<L>,
}

pub fn parse<L: Dialect>(source: &str) -> Result<Program<L>, Vec<Error>>
where
    Surface: Within<L>,
{
    let mut errors = Vec::new();
    let tokens = tokens(source, &mut errors);
    let mut parser = Parser {
        source,
        tokens,
        next: 0,
        depth: 0,
        is_too_deep: false,
        errors,
        language: PhantomData,
    };
    let program = parser.declarations(Token::End).unwrap_or_else(|error| {
        parser.errors.push(error);
        Vec::new()
    });
    parser
        .errors
        .sort_by_key(|error| error.span.map(|span| span.start));
    if parser.errors.is_empty() {
        Ok(program)
    } else {
        Err(parser.errors)
    }
}

/// A term of `L` whose top case is one of the surface language.
fn node<L: Dialect, S: Sort>(span: Span, layer: Layer<Surface, Terms<L>, S>) -> Fix<L, S>
where
    Surface: Within<L>,
{
    Fix::new(layer.embed()).annotated(span)
}

impl<'a, L> Parser<'a, L> {
    /// Takes the next token if it is this identifier, for a dialect's keywords.
    pub fn eat_word(&mut self, word: &str) -> Option<Span> {
        (self.text(self.span()) == word).then(|| self.advance())
    }

    pub fn expect(&mut self, token: Token, message: &str) -> Result<Span, Error> {
        self.eat(token).ok_or_else(|| self.error(message))
    }

    fn eat(&mut self, token: Token) -> Option<Span> {
        (self.peek() == token).then(|| self.advance())
    }

    fn name(&mut self, message: &str) -> Result<(String, Span), Error> {
        let span = self.expect(Token::Identifier, message)?;
        Ok((self.text(span).to_owned(), span))
    }

    fn peek(&self) -> Token {
        self.tokens[self.next].0
    }

    fn span(&self) -> Span {
        self.tokens[self.next].1
    }

    fn text(&self, span: Span) -> &'a str {
        &self.source[span.start..span.end]
    }

    fn advance(&mut self) -> Span {
        let span = self.span();
        self.next = (self.next + 1).min(self.tokens.len() - 1);
        span
    }

    fn error(&self, message: &str) -> Error {
        Error::at(Some(&self.span()), message)
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T, Error>) -> Result<T, Error> {
        if self.depth >= MOST_NESTING {
            self.is_too_deep = true;
            return Err(self.error(&format!("Can't nest more than {MOST_NESTING} levels deep.")));
        }
        self.depth += 1;
        let parsed = with_stack(|| parse(self));
        self.depth -= 1;
        parsed
    }

    /// Arguments or parameters, up to the closing parenthesis.
    fn list<T>(
        &mut self,
        what: &str,
        mut item: impl FnMut(&mut Self) -> Result<T, Error>,
    ) -> Result<Vec<T>, Error> {
        const MOST_ITEMS: usize = 255;

        let mut items = Vec::new();
        let mut has_more = self.peek() != Token::RightParen;
        while has_more {
            if items.len() == MOST_ITEMS {
                self.errors
                    .push(self.error(&format!("Can't have more than {MOST_ITEMS} {what}.")));
            }
            items.push(item(self)?);
            has_more = self.eat(Token::Comma).is_some();
        }
        Ok(items)
    }
}
