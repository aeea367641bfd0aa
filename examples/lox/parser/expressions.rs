//! Expressions, by precedence climbing.

use variants::prelude::*;
use variants::{Layer, Terms};

use super::{Dialect, Parsed, Parser, node};
use crate::error::{Error, Span};
use crate::languages::Surface;
use crate::lexer::Token;
use crate::syntax::*;

enum Infix {
    Or,
    And,
    Binary(BinaryOp),
}

/// The operator, and how tightly it binds.
fn infix(token: Token) -> Option<(Infix, u8)> {
    Some(match token {
        Token::Or => (Infix::Or, 1),
        Token::And => (Infix::And, 2),
        Token::EqualEqual => (Infix::Binary(BinaryOp::Equal), 3),
        Token::BangEqual => (Infix::Binary(BinaryOp::NotEqual), 3),
        Token::Less => (Infix::Binary(BinaryOp::Less), 4),
        Token::LessEqual => (Infix::Binary(BinaryOp::LessEqual), 4),
        Token::Greater => (Infix::Binary(BinaryOp::Greater), 4),
        Token::GreaterEqual => (Infix::Binary(BinaryOp::GreaterEqual), 4),
        Token::Plus => (Infix::Binary(BinaryOp::Add), 5),
        Token::Minus => (Infix::Binary(BinaryOp::Subtract), 5),
        Token::Star => (Infix::Binary(BinaryOp::Multiply), 6),
        Token::Slash => (Infix::Binary(BinaryOp::Divide), 6),
        _ => return None,
    })
}

/// The expression so far. Its top case stays a surface layer, so that an `=` can still change it.
struct Operand<L: Language> {
    span: Span,
    layer: Layer<Surface, Terms<L>>,
}

impl<L: Dialect> Operand<L>
where
    Surface: Within<L>,
{
    fn finish(self) -> Fix<L> {
        node(self.span, self.layer)
    }
}

impl<L: Dialect> Parser<'_, L>
where
    Surface: Within<L>,
{
    pub fn expression(&mut self) -> Parsed<L> {
        self.nested(Self::assignment)
    }

    fn assignment(&mut self) -> Parsed<L> {
        let target = self.operators(0)?;
        let Some(equals) = self.eat(Token::Equal) else {
            return Ok(target.finish());
        };
        let value = self.expression()?;
        let layer = cases!(match target.layer {
            Variable(name) => Layer::new(Assign(name, value)),
            Get(object, name) => Layer::new(Set(object, name, value)),
            _ => {
                self.errors
                    .push(Error::at(Some(&equals), "Invalid assignment target."));
                return Ok(value);
            }
        });
        Ok(node(target.span, layer))
    }

    fn operators(&mut self, looser: u8) -> Result<Operand<L>, Error> {
        let mut operand = self.unary()?;
        while let Some((op, tightness)) =
            infix(self.peek()).filter(|(_, tightness)| *tightness > looser)
        {
            let span = self.advance();
            let (left, right) = (operand.finish(), self.operators(tightness)?.finish());
            let layer = match op {
                Infix::Or => Layer::new(Or(left, right)),
                Infix::And => Layer::new(And(left, right)),
                Infix::Binary(op) => Layer::new(Binary(left, op, right)),
            };
            operand = Operand { span, layer };
        }
        Ok(operand)
    }

    fn unary(&mut self) -> Result<Operand<L>, Error> {
        let op = match self.peek() {
            Token::Minus => UnaryOp::Negate,
            Token::Bang => UnaryOp::Not,
            _ => return self.calls(),
        };
        let span = self.advance();
        Ok(Operand {
            span,
            layer: Layer::new(Unary(op, self.nested(Self::unary)?.finish())),
        })
    }

    fn calls(&mut self) -> Result<Operand<L>, Error> {
        let mut operand = self.primary()?;
        loop {
            operand = if self.eat(Token::LeftParen).is_some() {
                let arguments = self.list("arguments", Self::expression)?;
                let span = self.expect(Token::RightParen, "Expect ')' after arguments.")?;
                Operand {
                    span,
                    layer: Layer::new(Call(operand.finish(), arguments)),
                }
            } else if self.eat(Token::Dot).is_some() {
                let (name, span) = self.name("Expect property name after '.'.")?;
                Operand {
                    span,
                    layer: Layer::new(Get(operand.finish(), name)),
                }
            } else {
                return Ok(operand);
            };
        }
    }

    fn primary(&mut self) -> Result<Operand<L>, Error> {
        let (span, text) = (self.span(), self.text(self.span()));
        let layer = match self.peek() {
            Token::Nil => Layer::new(Literal::Nil),
            Token::True => Layer::new(Literal::Bool(true)),
            Token::False => Layer::new(Literal::Bool(false)),
            Token::Number if let Ok(number) = text.parse() => Layer::new(Literal::Number(number)),
            Token::Text => Layer::new(Literal::Text(text.trim_matches('"').into())),
            Token::This => Layer::new(This),
            Token::Identifier => Layer::new(Variable(text.to_owned())),
            Token::Super => {
                self.advance();
                self.expect(Token::Dot, "Expect '.' after 'super'.")?;
                let (name, _) = self.name("Expect superclass method name.")?;
                return Ok(Operand {
                    span,
                    layer: Layer::new(Super(name)),
                });
            }
            Token::LeftParen => {
                self.advance();
                let inner = self.expression()?;
                self.expect(Token::RightParen, "Expect ')' after expression.")?;
                return Ok(Operand {
                    span,
                    layer: Layer::new(Grouping(inner)),
                });
            }
            _ => return Err(self.error("Expect expression.")),
        };
        self.advance();
        Ok(Operand { span, layer })
    }
}
