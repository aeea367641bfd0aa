//! Values, and the operators on them.

use std::fmt;
use std::rc::Rc;

use super::objects::{Class, Function, Instance};
use crate::syntax::{BinaryOp, Literal, UnaryOp};

/// Functions point into the program, which lives for `'p`.
#[derive(Clone)]
pub enum Value<'p> {
    Nil,
    Bool(bool),
    Number(f64),
    Text(Rc<str>),
    Clock,
    Function(Rc<Function<'p>>),
    Class(Rc<Class<'p>>),
    Instance(Rc<Instance<'p>>),
}

impl Value<'_> {
    pub fn is_truthy(&self) -> bool {
        !matches!(self, Self::Nil | Self::Bool(false))
    }

    pub fn unary(self, op: UnaryOp) -> Result<Self, &'static str> {
        match (op, self) {
            (UnaryOp::Not, value) => Ok(Self::Bool(!value.is_truthy())),
            (UnaryOp::Negate, Self::Number(n)) => Ok(Self::Number(-n)),
            (UnaryOp::Negate, _) => Err("Operand must be a number."),
        }
    }

    pub fn binary(self, op: BinaryOp, right: Self) -> Result<Self, &'static str> {
        use Value::{Bool, Number, Text};

        Ok(match (self, op, right) {
            (Number(a), BinaryOp::Add, Number(b)) => Number(a + b),
            (Number(a), BinaryOp::Subtract, Number(b)) => Number(a - b),
            (Number(a), BinaryOp::Multiply, Number(b)) => Number(a * b),
            (Number(a), BinaryOp::Divide, Number(b)) => Number(a / b),
            (Number(a), BinaryOp::Less, Number(b)) => Bool(a < b),
            (Number(a), BinaryOp::LessEqual, Number(b)) => Bool(a <= b),
            (Number(a), BinaryOp::Greater, Number(b)) => Bool(a > b),
            (Number(a), BinaryOp::GreaterEqual, Number(b)) => Bool(a >= b),
            (a, BinaryOp::Equal, b) => Bool(a == b),
            (a, BinaryOp::NotEqual, b) => Bool(a != b),
            (Text(a), BinaryOp::Add, Text(b)) => Text([a, b].concat().into()),
            (_, BinaryOp::Add, _) => return Err("Operands must be two numbers or two strings."),
            _ => return Err("Operands must be numbers."),
        })
    }

    pub fn into_literal(self) -> Option<Literal> {
        match self {
            Self::Nil => Some(Literal::Nil),
            Self::Bool(b) => Some(Literal::Bool(b)),
            Self::Number(n) => Some(Literal::Number(n)),
            Self::Text(text) => Some(Literal::Text(text)),
            Self::Clock | Self::Function(_) | Self::Class(_) | Self::Instance(_) => None,
        }
    }
}

impl From<&Literal> for Value<'_> {
    fn from(literal: &Literal) -> Self {
        match literal {
            Literal::Nil => Self::Nil,
            Literal::Bool(b) => Self::Bool(*b),
            Literal::Number(n) => Self::Number(*n),
            Literal::Text(text) => Self::Text(Rc::clone(text)),
        }
    }
}

impl PartialEq for Value<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Nil, Self::Nil) | (Self::Clock, Self::Clock) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Number(a), Self::Number(b)) => a == b,
            (Self::Text(a), Self::Text(b)) => a == b,
            (Self::Function(a), Self::Function(b)) => Rc::ptr_eq(a, b),
            (Self::Class(a), Self::Class(b)) => Rc::ptr_eq(a, b),
            (Self::Instance(a), Self::Instance(b)) => Rc::ptr_eq(a, b),
            _ => false,
        }
    }
}

impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Nil => f.write_str("nil"),
            Self::Bool(b) => b.fmt(f),
            Self::Number(f64::INFINITY) => f.write_str("Infinity"),
            Self::Number(f64::NEG_INFINITY) => f.write_str("-Infinity"),
            Self::Number(n) => n.fmt(f),
            Self::Text(text) => f.write_str(text),
            Self::Clock => f.write_str("<native fn>"),
            Self::Function(function) => write!(f, "<fn {}>", function.routine.name),
            Self::Class(class) => f.write_str(class.name),
            Self::Instance(instance) => write!(f, "{} instance", instance.class.name),
        }
    }
}
