//! The cases that the parser builds, and the two that desugaring adds.

use std::rc::Rc;

use variants::prelude::*;

use crate::error::Span;

#[sort]
pub struct Stmt;

#[variant]
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Nil,
    Bool(bool),
    Number(f64),
    Text(Rc<str>),
}

#[variant]
#[derive(Debug)]
pub struct Grouping<E>(pub E);

#[variant]
#[derive(Debug)]
pub struct Unary<E>(pub UnaryOp, pub E);

#[variant]
#[derive(Debug)]
pub struct Binary<E>(pub E, pub BinaryOp, pub E);

#[variant]
#[derive(Debug)]
pub struct And<E>(pub E, pub E);

#[variant]
#[derive(Debug)]
pub struct Or<E>(pub E, pub E);

/// Evaluates the branch that `test` picks. A missing branch gives the value of `test` itself.
#[variant]
#[derive(Debug)]
pub struct Choose<E> {
    pub test: E,
    pub truthy: Option<E>,
    pub falsy: Option<E>,
}

#[variant]
#[derive(Debug)]
pub struct Variable(pub String);

#[variant]
#[derive(Debug)]
pub struct Assign<E>(pub String, pub E);

#[variant]
#[derive(Debug)]
pub struct Call<E>(pub E, pub Vec<E>);

#[variant]
#[derive(Debug)]
pub struct Get<E>(pub E, pub String);

#[variant]
#[derive(Debug)]
pub struct Set<E>(pub E, pub String, pub E);

#[variant]
#[derive(Debug)]
pub struct This;

#[variant]
#[derive(Debug)]
pub struct Super(pub String);

#[variant]
#[derive(Debug)]
pub struct Lambda<#[sort(Stmt)] S>(pub Function<S>);

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct Expression<E>(pub E);

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct Print<E>(pub E);

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct Var<E>(pub String, pub Option<E>);

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct Block<#[sort(Stmt)] S>(pub Vec<S>);

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct If<E, #[sort(Stmt)] S> {
    pub test: E,
    pub then: S,
    pub otherwise: Option<S>,
}

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct While<E, #[sort(Stmt)] S> {
    pub test: E,
    pub body: S,
}

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct For<E, #[sort(Stmt)] S> {
    pub start: Option<S>,
    pub test: Option<E>,
    pub step: Option<E>,
    pub body: S,
}

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct Fun<#[sort(Stmt)] S>(pub Function<S>);

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct Return<E>(pub Option<E>);

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct Class<E, #[sort(Stmt)] S> {
    pub name: String,
    pub superclass: Option<E>,
    pub methods: Vec<Function<S>>,
}

#[derive(Debug, Traverse)]
pub struct Function<S> {
    pub name: String,
    pub params: Vec<(String, Span)>,
    pub body: Vec<S>,
}

#[derive(Clone, Copy, Debug)]
pub enum UnaryOp {
    Negate,
    Not,
}

#[derive(Clone, Copy, Debug)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
}
