//! A recursive-descent parser. `*` binds tighter than `+` and `-`, and those tighter than `<`.

use variants::prelude::*;

use crate::languages::*;

type Parse<T = Fix<Parsed>> = Result<T, Error>;

/// The source, and the end of the last token that was taken.
#[derive(Clone)]
pub struct Parser<'a>(pub &'a str, pub usize);

impl<'a> Parser<'a> {
    /// A word, a number or one symbol, and where it starts. It is empty at the end.
    fn next(&mut self) -> (&'a str, usize) {
        let rest = self.0[self.1..].trim_start();
        let word = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
        let token = &rest[..rest.ceil_char_boundary(word.max(1))];
        self.1 = self.0.len() - rest.len() + token.len();
        (token, self.1 - token.len())
    }

    fn expect(&mut self, wanted: &str) -> Parse<&mut Self> {
        match self.next() {
            (token, _) if token == wanted => Ok(self),
            (_, start) => Err((start..self.1, format!("expected `{wanted}`"))),
        }
    }

    pub fn statements(&mut self, end: &str) -> Parse<Program<Parsed>> {
        let mut statements = Vec::new();
        while ![end, ""].contains(&self.clone().next().0) {
            let (word, start) = self.next();
            let statement = with_stack(|| self.statement(word, start))?;
            statements.push(statement.annotated(start..self.1));
        }
        self.expect(end).and(Ok(statements))
    }

    fn statement(&mut self, word: &str, start: usize) -> Parse<Fix<Parsed, Stmt>> {
        Ok(match word {
            "print" => inj(Print(self.up_to(";")?)),
            "if" => inj(If(self.up_to("{")?, self.statements("}")?)),
            "while" => inj(While(self.up_to("{")?, self.statements("}")?)),
            _ if is_name(word) => inj(Assign(word.into(), self.expect("=")?.up_to(";")?)),
            _ => return Err((start..self.1, "expected a statement".into())),
        })
    }

    fn up_to(&mut self, end: &str) -> Parse {
        let value = with_stack(|| self.expression(0))?;
        self.expect(end).and(Ok(value))
    }

    fn expression(&mut self, looser: usize) -> Parse {
        let (word, start) = self.next();
        let mut left = match word {
            "(" => self.up_to(")")?,
            _ if let Ok(value) = word.parse() => inj(Bool(value)).annotated(start..self.1),
            _ if let Ok(n) = word.parse() => inj(Int(n)).annotated(start..self.1),
            _ if is_name(word) => inj(Var(word.into())).annotated(start..self.1),
            _ => return Err((start..self.1, "expected an expression".into())),
        };
        while let Ok(op) = self.clone().next().0.parse::<char>()
            && let Some(level) = ["", "<", "+-", "*"].iter().position(|it| it.contains(op))
            && level > looser
        {
            self.next();
            left = inj(Binary(left, op, self.expression(level)?)).annotated(start..self.1);
        }
        Ok(left)
    }
}

fn is_name(word: &str) -> bool {
    word.starts_with(|it: char| it.is_ascii_alphabetic())
}
