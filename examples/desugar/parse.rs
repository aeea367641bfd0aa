//! Whole numbers, `+`, `*`, `^2` and parentheses.

use variants::prelude::*;

use crate::{Const, Plus, Square, Surface, Times};

type Parsed = Result<Fix<Surface>, String>;

pub fn expression(text: &str) -> Parsed {
    let mut parser = Parser {
        text,
        rest: text.trim_start(),
    };
    let term = parser.sum()?;
    if parser.rest.is_empty() {
        Ok(term)
    } else {
        Err(parser.expected("`+`, `*`, `^2` or the end"))
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Parsed {
        let mut term = self.product()?;
        while self.eat('+') {
            term = inj(Plus(term, self.product()?));
        }
        Ok(term)
    }

    fn product(&mut self) -> Parsed {
        let mut term = self.power()?;
        while self.eat('*') {
            term = inj(Times(term, self.power()?));
        }
        Ok(term)
    }

    fn power(&mut self) -> Parsed {
        let mut term = self.atom()?;
        while self.eat('^') {
            if self.digits() != "2" {
                return Err(self.expected("the exponent 2"));
            }
            self.skip(1);
            term = inj(Square(term));
        }
        Ok(term)
    }

    fn atom(&mut self) -> Parsed {
        if self.eat('(') {
            let term = with_stack(|| self.sum())?;
            return if self.eat(')') {
                Ok(term)
            } else {
                Err(self.expected("`)`"))
            };
        }
        let digits = self.digits();
        if digits.is_empty() {
            return Err(self.expected("a whole number or `(`"));
        }
        self.skip(digits.len());
        let number = digits
            .parse()
            .map_err(|_| "overflow: a number does not fit in 64 bits")?;
        Ok(inj(Const(number)))
    }

    fn digits(&self) -> &'a str {
        self.rest
            .split(|c: char| !c.is_ascii_digit())
            .next()
            .unwrap_or_default()
    }

    fn eat(&mut self, symbol: char) -> bool {
        self.rest
            .starts_with(symbol)
            .then(|| self.skip(symbol.len_utf8()))
            .is_some()
    }

    fn skip(&mut self, bytes: usize) {
        self.rest = self.rest[bytes..].trim_start();
    }

    fn expected(&self, wanted: &str) -> String {
        let column = self.text[..self.text.len() - self.rest.len()]
            .chars()
            .count()
            + 1;
        let found = self
            .rest
            .chars()
            .next()
            .map_or("the end".to_owned(), |c| format!("`{}`", c.escape_debug()));
        format!("bad syntax at column {column}: expected {wanted}, found {found}")
    }
}
