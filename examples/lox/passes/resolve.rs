//! Gives every name a slot, and reports the book's resolution errors.

use variants::prelude::*;

use super::scopes::Scopes;
use crate::error::{Error, Span};
use crate::languages::{Core, Desugared};
use crate::resolved::*;
use crate::syntax::*;

type Resolved<S = variants::Expr> = Result<Fix<Core, S>, Error>;

#[derive(Default)]
pub struct Resolve {
    scopes: Scopes,
    /// Inside a function, whether it is an initializer.
    is_initializer: Option<bool>,
    /// Inside a class, whether it has a superclass.
    has_superclass: Option<bool>,
}

#[pass]
impl Pass<Desugared, Core, Error> for Resolve {
    fn variable(&mut self, Variable(name): Variable, span: Option<&Span>) -> Resolved {
        if self.scopes.is_being_initialized(&name) {
            return Err(Error::at(
                span,
                "Can't read local variable in its own initializer.",
            ));
        }
        Ok(inj(Load(self.scopes.place(&name))))
    }

    fn assign(&mut self, Assign(name, value): Assign) -> Resolved {
        Ok(inj(Store(self.scopes.place(&name), self.try_run(value)?)))
    }

    fn this(&mut self, _: This, span: Option<&Span>) -> Resolved {
        let this = self.scopes.local("this");
        Ok(inj(Load(this.ok_or_else(|| {
            Error::at(span, "Can't use 'this' outside of a class.")
        })?)))
    }

    fn super_method(&mut self, Super(name): Super, span: Option<&Span>) -> Resolved {
        match self.has_superclass {
            None => Err(Error::at(span, "Can't use 'super' outside of a class.")),
            Some(false) => Err(Error::at(
                span,
                "Can't use 'super' in a class with no superclass.",
            )),
            Some(true) => {
                let (superclass, this) = (self.scopes.place("super"), self.scopes.place("this"));
                Ok(inj(SuperMethod {
                    superclass,
                    this,
                    name,
                }))
            }
        }
    }

    fn lambda(&mut self, Lambda(function): Lambda) -> Resolved {
        Ok(inj(Closure(self.routine(function, false)?)))
    }

    fn var(&mut self, Var(name, value): Var, span: Option<&Span>) -> Resolved<Stmt> {
        self.scopes.declare(&name, span)?;
        let value = self.try_run(value)?.unwrap_or_else(|| inj(Literal::Nil));
        Ok(inj(Define(self.scopes.define(&name), value)))
    }

    fn block(&mut self, Block(body): Block) -> Resolved<Stmt> {
        if body.iter().all(|statement| {
            cases!(match statement {
                Var(..) | Class { .. } => false,
                _ => true,
            })
        }) {
            return Ok(inj(Block(self.try_run(body)?)));
        }
        self.scopes.open(None);
        let body = self.try_run(body)?;
        Ok(inj(Scope {
            slots: self.scopes.close(),
            body,
        }))
    }

    fn return_from(&mut self, Return(value): Return, span: Option<&Span>) -> Resolved<Stmt> {
        match (self.is_initializer, &value) {
            (None, _) => Err(Error::at(span, "Can't return from top-level code.")),
            (Some(true), Some(_)) => {
                Err(Error::at(span, "Can't return a value from an initializer."))
            }
            _ => Ok(inj(Return(self.try_run(value)?))),
        }
    }

    fn class(
        &mut self,
        Class {
            name,
            superclass,
            methods,
        }: Class,
        span: Option<&Span>,
    ) -> Resolved<Stmt> {
        self.scopes.declare(&name, span)?;
        let place = self.scopes.define(&name);
        if let Some(superclass) = &superclass
            && superclass
                .project::<Variable>()
                .is_some_and(|Variable(parent)| *parent == name)
        {
            return Err(Error::at(
                superclass.annotation(),
                "A class can't inherit from itself.",
            ));
        }
        let superclass = self.try_run(superclass)?;
        let methods = self.methods(methods, superclass.is_some())?;
        Ok(inj(Define(
            place,
            inj(NewClass {
                name,
                superclass,
                methods,
            }),
        )))
    }
}

type Source = Function<Fix<Desugared, Stmt>>;
type Target = Routine<Fix<Core, Stmt>>;

impl Resolve {
    fn routine(
        &mut self,
        Function { name, params, body }: Source,
        is_initializer: bool,
    ) -> Result<Target, Error> {
        let outer = self.is_initializer.replace(is_initializer);
        self.scopes.open(None);
        for (param, span) in &params {
            self.scopes.declare(param, Some(span))?;
            self.scopes.define(param);
        }
        let body = self.try_run(body)?;
        self.is_initializer = outer;
        Ok(Routine {
            name,
            arity: params.len(),
            slots: self.scopes.close(),
            is_initializer,
            body,
        })
    }

    fn methods(
        &mut self,
        methods: Vec<Source>,
        has_superclass: bool,
    ) -> Result<Vec<Target>, Error> {
        let outer = self.has_superclass.replace(has_superclass);
        self.scopes.open(has_superclass.then_some("super"));
        self.scopes.open(Some("this"));
        let methods = methods.into_iter().map(|method| {
            let is_initializer = method.name == "init";
            self.routine(method, is_initializer)
        });
        let methods = methods.collect();
        self.scopes.close();
        self.scopes.close();
        self.has_superclass = outer;
        methods
    }
}
