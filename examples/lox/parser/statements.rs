//! Declarations and statements.

use variants::Layer;
use variants::prelude::*;

use super::{Dialect, Parsed, Parser, node};
use crate::error::{Error, Span};
use crate::languages::{Program, Surface};
use crate::lexer::Token;
use crate::syntax::*;

impl<L: Dialect> Parser<'_, L>
where
    Surface: Within<L>,
{
    /// After an error, it goes on at the next statement, to find more.
    pub(super) fn declarations(&mut self, end: Token) -> Result<Program<L>, Error> {
        let mut declarations = Vec::new();
        while self.peek() != end && self.peek() != Token::End {
            match self.declaration() {
                Ok(declaration) => declarations.push(declaration),
                Err(error) if self.is_too_deep => return Err(error),
                Err(error) => {
                    self.errors.push(error);
                    self.synchronize();
                }
            }
        }
        Ok(declarations)
    }

    fn synchronize(&mut self) {
        use Token::{Class, End, For, Fun, If, Print, Return, Semicolon, Var, While};

        loop {
            let skipped = self.peek();
            self.advance();
            if skipped == Semicolon
                || matches!(
                    self.peek(),
                    Class | End | For | Fun | If | Print | Return | Var | While
                )
            {
                return;
            }
        }
    }

    fn declaration(&mut self) -> Parsed<L, Stmt> {
        if self.eat(Token::Class).is_some() {
            self.class()
        } else if self.eat(Token::Fun).is_some() {
            let span = self.span();
            Ok(node(span, Layer::new(Fun(self.function("function")?))))
        } else if self.eat(Token::Var).is_some() {
            self.var()
        } else {
            self.statement()
        }
    }

    fn class(&mut self) -> Parsed<L, Stmt> {
        let (name, span) = self.name("Expect class name.")?;
        let superclass = self
            .eat(Token::Less)
            .map(|_| self.name("Expect superclass name."))
            .transpose()?;
        let superclass = superclass.map(|(name, span)| node(span, Layer::new(Variable(name))));
        self.expect(Token::LeftBrace, "Expect '{' before class body.")?;
        let mut methods = Vec::new();
        while !matches!(self.peek(), Token::RightBrace | Token::End) {
            methods.push(self.function("method")?);
        }
        self.expect(Token::RightBrace, "Expect '}' after class body.")?;
        Ok(node(
            span,
            Layer::new(Class {
                name,
                superclass,
                methods,
            }),
        ))
    }

    fn function(&mut self, kind: &str) -> Result<Function<Fix<L, Stmt>>, Error> {
        let (name, _) = self.name(&format!("Expect {kind} name."))?;
        self.expect(Token::LeftParen, &format!("Expect '(' after {kind} name."))?;
        let params = self.list("parameters", |parser| parser.name("Expect parameter name."))?;
        self.expect(Token::RightParen, "Expect ')' after parameters.")?;
        self.expect(
            Token::LeftBrace,
            &format!("Expect '{{' before {kind} body."),
        )?;
        Ok(Function {
            name,
            params,
            body: self.nested(Self::block)?,
        })
    }

    fn var(&mut self) -> Parsed<L, Stmt> {
        let (name, span) = self.name("Expect variable name.")?;
        let value = self
            .eat(Token::Equal)
            .map(|_| self.expression())
            .transpose()?;
        self.expect(Token::Semicolon, "Expect ';' after variable declaration.")?;
        Ok(node(span, Layer::new(Var(name, value))))
    }

    pub fn statement(&mut self) -> Parsed<L, Stmt> {
        self.nested(|parser| L::statement(parser).unwrap_or_else(|| parser.standard_statement()))
    }

    fn standard_statement(&mut self) -> Parsed<L, Stmt> {
        let span = self.span();
        let layer = if self.eat(Token::For).is_some() {
            return self.for_loop(span);
        } else if self.eat(Token::If).is_some() {
            let (test, then) = (self.condition("if", "if condition")?, self.statement()?);
            let otherwise = self
                .eat(Token::Else)
                .map(|_| self.statement())
                .transpose()?;
            Layer::new(If {
                test,
                then,
                otherwise,
            })
        } else if self.eat(Token::While).is_some() {
            Layer::new(While {
                test: self.condition("while", "condition")?,
                body: self.statement()?,
            })
        } else if self.eat(Token::Print).is_some() {
            let value = self.expression()?;
            self.expect(Token::Semicolon, "Expect ';' after value.")?;
            Layer::new(Print(value))
        } else if self.eat(Token::Return).is_some() {
            Layer::new(Return(
                self.optional(Token::Semicolon, "Expect ';' after return value.")?,
            ))
        } else if self.eat(Token::LeftBrace).is_some() {
            Layer::new(Block(self.block()?))
        } else {
            return self.expression_statement();
        };
        Ok(node(span, layer))
    }

    /// An expression in parentheses, after `keyword`. Errors call it `what`.
    pub fn condition(&mut self, keyword: &str, what: &str) -> Parsed<L> {
        self.expect(Token::LeftParen, &format!("Expect '(' after '{keyword}'."))?;
        let test = self.expression()?;
        self.expect(Token::RightParen, &format!("Expect ')' after {what}."))?;
        Ok(test)
    }

    fn for_loop(&mut self, span: Span) -> Parsed<L, Stmt> {
        self.expect(Token::LeftParen, "Expect '(' after 'for'.")?;
        let start = if self.eat(Token::Semicolon).is_some() {
            None
        } else if self.eat(Token::Var).is_some() {
            Some(self.var()?)
        } else {
            Some(self.expression_statement()?)
        };
        let test = self.optional(Token::Semicolon, "Expect ';' after loop condition.")?;
        let step = self.optional(Token::RightParen, "Expect ')' after for clauses.")?;
        Ok(node(
            span,
            Layer::new(For {
                start,
                test,
                step,
                body: self.statement()?,
            }),
        ))
    }

    /// Maybe an expression, and then `end`.
    fn optional(&mut self, end: Token, message: &str) -> Result<Option<Fix<L>>, Error> {
        let value = (self.peek() != end)
            .then(|| self.expression())
            .transpose()?;
        self.expect(end, message)?;
        Ok(value)
    }

    fn expression_statement(&mut self) -> Parsed<L, Stmt> {
        let (span, value) = (self.span(), self.expression()?);
        self.expect(Token::Semicolon, "Expect ';' after expression.")?;
        Ok(node(span, Layer::new(Expression(value))))
    }

    fn block(&mut self) -> Result<Program<L>, Error> {
        let body = self.declarations(Token::RightBrace)?;
        self.expect(Token::RightBrace, "Expect '}' after block.")?;
        Ok(body)
    }
}
