//! The language of the model as terms, with values that count themselves and can panic.

use std::cell::{Cell, RefCell};
use std::panic::resume_unwind;

use variants::prelude::*;

pub use self::syntax::{Source, Stmt, expr::*, stmt::*};
use crate::model::{Case, Node};

thread_local! {
    pub static ALIVE: Cell<isize> = const { Cell::new(0) };
    pub static LOG: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    /// How many more steps there are before one panics.
    pub static FUSE: Cell<Option<u32>> = const { Cell::new(None) };
    /// Whether dropping a value is a step.
    pub static DROPS_BURN: Cell<bool> = const { Cell::new(false) };
}

pub fn burn() {
    if let Some(left) = FUSE.get() {
        FUSE.set(left.checked_sub(1));
        if left == 0 {
            resume_unwind(Box::new(()));
        }
    }
}

pub fn log(event: String) {
    burn();
    LOG.with_borrow_mut(|log| log.push(event));
}

pub struct Counted(pub i64);

pub fn counted(value: impl Into<i64>) -> Counted {
    burn();
    ALIVE.set(ALIVE.get() + 1);
    Counted(value.into())
}

impl Clone for Counted {
    fn clone(&self) -> Self {
        counted(self.0)
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        ALIVE.set(ALIVE.get() - 1);
        if DROPS_BURN.get() {
            burn();
        }
    }
}

#[ast(Source, annotation = super::Counted)]
mod syntax {
    #[sort]
    #[derive(Clone)]
    pub enum Expr {
        Const(super::Counted),
        Plus(Box<Expr>, Box<Expr>),
        Neg(Box<Expr>),
        Twice(Box<Expr>),
        Trace(Box<Expr>),
        Swap(Box<Expr>, Box<Expr>),
        Do(Vec<Stmt>, Box<Expr>),
        Bad,
        Attempt(Box<Expr>, Box<Expr>),
    }

    #[sort]
    #[derive(Clone)]
    pub enum Stmt {
        Print(Expr),
        Nop,
        Group(Vec<Stmt>),
        Echo(Box<Stmt>),
        Loop(Box<Stmt>),
        Block(Vec<Stmt>),
        Scope(Vec<Stmt>),
        Frame(Vec<Stmt>),
    }
}

#[language(extends(Source), remove(Neg, Twice, Group))]
pub struct Lowered;

#[language(extends(Source), annotation = (Counted,))]
pub struct Typed;

pub trait Annotation {
    fn value(&self) -> i64;
}

impl Annotation for Counted {
    fn value(&self) -> i64 {
        self.0
    }
}

impl Annotation for (Counted,) {
    fn value(&self) -> i64 {
        self.0.0
    }
}

pub fn expression(node: &Node) -> Fix<Source> {
    let child = |index: usize| expression(&node.children[index]);
    let mut term = match node.case {
        Case::Const(n) => inj(Const(counted(n))),
        Case::Plus => inj(Plus(child(0), child(1))),
        Case::Neg => inj(Neg(child(0))),
        Case::Twice => inj(Twice(child(0))),
        Case::Trace => inj(Trace(child(0))),
        Case::Swap => inj(Swap(child(0), child(1))),
        Case::Do => {
            let (last, body) = node.children.split_last().unwrap();
            inj(Do(body.iter().map(statement).collect(), expression(last)))
        }
        Case::Attempt => inj(Attempt(child(0), child(1))),
        _ => inj(Bad),
    };
    *term.annotation_mut() = node.annotation.map(counted);
    term
}

pub fn statement(node: &Node) -> Fix<Source, Stmt> {
    let all = || node.children.iter().map(statement).collect();
    let mut term = match node.case {
        Case::Print => inj(Print(expression(&node.children[0]))),
        Case::Group => inj(Group(all())),
        Case::Echo => inj(Echo(statement(&node.children[0]))),
        Case::Loop => inj(Loop(statement(&node.children[0]))),
        Case::Block => inj(Block(all())),
        _ => inj(Nop),
    };
    *term.annotation_mut() = node.annotation.map(counted);
    term
}

/// As `Node::listed`.
pub fn listed<L: Has<Const, Annotation: Annotation>>(terms: &[Fix<L, Stmt>]) -> Vec<String> {
    let line = |term: variants::TermRef<'_, L>| {
        let case = term
            .project::<Const>()
            .map(|Const(n)| format!("Const({})", n.0));
        let (case, count) = (
            case.unwrap_or(term.case().name().into()),
            term.children().len(),
        );
        format!(
            "{case}/{count} @ {:?}",
            term.annotation().map(Annotation::value)
        )
    };
    terms.iter().flat_map(Fix::descendants).map(line).collect()
}
