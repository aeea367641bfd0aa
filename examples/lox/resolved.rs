//! The cases that take the place of names, once each name has a slot.

use variants::prelude::*;

use crate::syntax::Stmt;

#[derive(Debug)]
pub enum Place {
    /// In the scope `up` levels out from the current one.
    Local { up: usize, slot: usize },
    /// A global may be used before it is defined, so its name is kept for the error.
    Global { slot: usize, name: String },
}

#[variant]
#[derive(Debug)]
pub struct Load(pub Place);

#[variant]
#[derive(Debug)]
pub struct Store<E>(pub Place, pub E);

#[variant]
#[derive(Debug)]
pub struct Closure<#[sort(Stmt)] S>(pub Routine<S>);

/// Its methods run inside two scopes: the outer holds the superclass, and the inner `this`.
#[variant]
#[derive(Debug)]
pub struct NewClass<E, #[sort(Stmt)] S> {
    pub name: String,
    pub superclass: Option<E>,
    pub methods: Vec<Routine<S>>,
}

#[variant]
#[derive(Debug)]
pub struct SuperMethod {
    pub superclass: Place,
    pub this: Place,
    pub name: String,
}

#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct Define<E>(pub Place, pub E);

/// A block that declares variables.
#[variant(sort = Stmt)]
#[derive(Debug)]
pub struct Scope<#[sort(Stmt)] S> {
    pub slots: usize,
    pub body: Vec<S>,
}

/// A function, whose parameters are its first slots.
#[derive(Debug, Traverse)]
pub struct Routine<S> {
    pub name: String,
    pub arity: usize,
    pub slots: usize,
    pub is_initializer: bool,
    pub body: Vec<S>,
}

/// The one global that a program starts with, in slot 0.
pub const CLOCK: &str = "clock";
