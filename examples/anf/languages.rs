//! The language of each stage, and how it prints.

use std::fmt::{self, Display, Formatter};

use variants::prelude::*;

pub use self::syntax::{Parsed, Stmt, expr::*, stmt::*};

pub type Span = std::ops::Range<usize>;
pub type Program<L> = Vec<Fix<L, Stmt>>;
pub type Error = (Span, String);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Int,
    Bool,
    Unit,
}

#[ast(Parsed, annotation = super::Span, display = cases)]
mod syntax {
    #[sort]
    #[derive(Clone)]
    pub enum Expr {
        Int(i64),
        Bool(bool),
        Var(String),
        Binary(Box<Expr>, char, Box<Expr>),
    }

    #[sort]
    #[derive(Clone)]
    pub enum Stmt {
        Assign(String, Expr),
        Print(Expr),
        If(Expr, Vec<Stmt>),
        While(Expr, Vec<Stmt>),
    }
}

#[language(extends(Parsed), annotation = (Span, Type))]
pub struct Typed;

/// Names the result of one operation.
#[variant(sort = Stmt)]
#[derive(Clone)]
pub struct Let<E>(pub String, pub E, pub char, pub E);

/// Its only expressions are `Int`, `Bool` and `Var`, so every operand is an atom.
#[language(extends(Typed), remove(Binary), add(Stmt = [Let]))]
pub struct Anf;

pub fn lines(items: impl IntoIterator<Item: Display>) -> String {
    let text: String = items.into_iter().map(|it| format!("{it}\n")).collect();
    text.lines().map(|line| format!("  {line}\n")).collect()
}

macro_rules! display {
    ($($case:ident<$($child:ident),*>($($field:ident),*) => ($($text:tt)*),)*) => {$(
        impl<$($child: Display),*> Display for $case<$($child),*> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let Self($($field),*) = self;
                write!(f, $($text)*)
            }
        }
    )*};
}

display! {
    Int<>(n) => ("{n}"),
    Bool<>(value) => ("{value}"),
    Var<>(name) => ("{name}"),
    Binary<E>(a, op, b) => ("({a} {op} {b})"),
    Assign<E>(name, value) => ("{name} = {value};"),
    Print<E>(value) => ("print {value};"),
    If<E, S>(test, body) => ("if {test} {{\n{}}}", lines(body)),
    While<E, S>(test, body) => ("while {test} {{\n{}}}", lines(body)),
    Let<E>(name, a, op, b) => ("{name} = {a} {op} {b};"),
}
