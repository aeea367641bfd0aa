//! A recursive-descent parser. `*` binds tighter than `+` and `-`, and those tighter than `<`.

use variants::prelude::*;

use crate::languages::*;

type Parse<T = Fix<Parsed>> = Result<T, Error>;

struct Parser<'a> {
    source: &'a str,
    /// The end of the last token that was taken.
    end: usize,
}

pub fn program(source: &str) -> Parse<Program<Parsed>> {
    Parser { source, end: 0 }.statements("")
}

impl<'a> Parser<'a> {
    /// A word, a number or one symbol. It is empty at the end.
    fn peek(&self) -> (&'a str, Span) {
        let rest = self.source[self.end..].trim_start();
        let word = rest
            .find(|it: char| !it.is_ascii_alphanumeric())
            .unwrap_or(rest.len());
        let (start, length) = (
            self.source.len() - rest.len(),
            rest.ceil_char_boundary(word.max(1)),
        );
        (&rest[..length], start..start + length)
    }

    fn next(&mut self) -> (&'a str, Span) {
        let token = self.peek();
        self.end = token.1.end;
        token
    }

    fn expect(&mut self, wanted: &str) -> Parse<()> {
        let (token, span) = self.next();
        (token == wanted)
            .then_some(())
            .ok_or_else(|| Error(span, format!("expected `{wanted}`")))
    }

    fn statements(&mut self, end: &str) -> Parse<Program<Parsed>> {
        let mut statements = Vec::new();
        while ![end, ""].contains(&self.peek().0) {
            statements.push(with_stack(|| self.statement())?);
        }
        self.expect(end).map(|()| statements)
    }

    fn block(&mut self) -> Parse<Program<Parsed>> {
        self.expect("{").and_then(|()| self.statements("}"))
    }

    fn last_expression(&mut self, end: &str) -> Parse {
        self.expression(0)
            .and_then(|value| self.expect(end).map(|()| value))
    }

    fn statement(&mut self) -> Parse<Fix<Parsed, Stmt>> {
        let (word, span) = self.next();
        let statement = match word {
            "print" => inj(Print(self.last_expression(";")?)),
            "while" => inj(While(self.expression(0)?, self.block()?)),
            "if" => inj(If(
                self.expression(0)?,
                self.block()?,
                self.expect("else").and_then(|()| self.block())?,
            )),
            _ if !word.starts_with(|it: char| it.is_ascii_alphabetic()) => {
                return Err(Error(span, "expected a statement".into()));
            }
            name => inj(Assign(
                name.into(),
                self.expect("=").and_then(|()| self.last_expression(";"))?,
            )),
        };
        Ok(statement.annotated(span.start..self.end))
    }

    fn expression(&mut self, looser: usize) -> Parse {
        let (start, mut left) = (self.peek().1.start, with_stack(|| self.operand())?);
        let operators = [('<', 1), ('+', 2), ('-', 2), ('*', 3)];
        while let Some((op, level)) = operators
            .into_iter()
            .find(|(op, level)| self.peek().0.starts_with(*op) && *level > looser)
        {
            self.next();
            left = inj(Binary(left, op, self.expression(level)?)).annotated(start..self.end);
        }
        Ok(left)
    }

    fn operand(&mut self) -> Parse {
        let (word, span) = self.next();
        let operand = match word {
            "(" => return self.last_expression(")"),
            "!" => inj(Not(self.expression(3)?)),
            _ if let Ok(value) = word.parse() => inj(Bool(value)),
            _ if let Ok(n) = word.parse() => inj(Int(n)),
            _ if word.starts_with(|it: char| it.is_ascii_alphabetic()) => inj(Var(word.into())),
            _ => return Err(Error(span, "expected an expression".into())),
        };
        Ok(operand.annotated(span.start..self.end))
    }
}
