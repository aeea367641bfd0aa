//! The language of each stage, and how it prints.

use std::fmt::{self, Display, Formatter};

use variants::prelude::*;

pub use self::syntax::{Parsed, Stmt, expr::*, stmt::*};

pub type Span = std::ops::Range<usize>;
pub type Program<L> = Vec<Fix<L, Stmt>>;

#[derive(Debug)]
pub struct Error(pub Span, pub String);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Int,
    Bool,
    Statement,
}

#[ast(Parsed, annotation = super::Span, display = cases)]
mod syntax {
    #[sort]
    pub enum Expr {
        Int(i64),
        Bool(bool),
        Var(String),
        Not(Box<Expr>),
        Binary(Box<Expr>, char, Box<Expr>),
    }

    #[sort]
    pub enum Stmt {
        Assign(String, Expr),
        Print(Expr),
        If(Expr, Vec<Stmt>, Vec<Stmt>),
        While(Expr, Vec<Stmt>),
    }
}

#[language(extends(Parsed), annotation = (Span, Type))]
pub struct Typed;

/// Names the result of one operation.
#[variant(sort = Stmt)]
pub enum Let<E> {
    Not(String, E),
    Binary(String, E, char, E),
}

/// Runs the first statements before each test.
#[variant(sort = Stmt)]
pub struct Loop<E, #[sort(Stmt)] S>(pub Vec<S>, pub E, pub Vec<S>);

/// Its only expressions are `Int`, `Bool` and `Var`, so every operand is an atom.
#[language(extends(Typed), remove(Not, Binary, While), add(Stmt = [Let, Loop]))]
pub struct Anf;

pub fn lines(statements: &[impl Display]) -> String {
    let text: String = statements
        .iter()
        .map(|statement| format!("{statement}\n"))
        .collect();
    text.lines().map(|line| format!("  {line}\n")).collect()
}

macro_rules! display {
    ($($case:ident<$($child:ident),*> { $($pattern:pat => ($($text:tt)*),)* })*) => {$(
        impl<$($child: Display),*> Display for $case<$($child),*> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                match self {
                    $($pattern => write!(f, $($text)*),)*
                }
            }
        }
    )*};
}

display! {
    Int<> { Int(n) => ("{n}"), }
    Bool<> { Bool(value) => ("{value}"), }
    Var<> { Var(name) => ("{name}"), }
    Not<E> { Not(a) => ("!{a}"), }
    Binary<E> { Binary(a, op, b) => ("({a} {op} {b})"), }
    Assign<E> { Assign(name, value) => ("{name} = {value};"), }
    Print<E> { Print(value) => ("print {value};"), }
    If<E, S> { If(test, a, b) => ("if {test} {{\n{}}} else {{\n{}}}", lines(a), lines(b)), }
    While<E, S> { While(test, body) => ("while {test} {{\n{}}}", lines(body)), }
    Loop<E, S> { Loop(a, test, b) => ("loop {{\n{}  break unless {test};\n{}}}", lines(a), lines(b)), }
    Let<E> {
        Let::Not(name, a) => ("let {name} = !{a};"),
        Let::Binary(name, a, op, b) => ("let {name} = {a} {op} {b};"),
    }
}
