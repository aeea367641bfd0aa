//! A parser's trees, there and back. Their own `Drop` recurses, so the tests take them apart in loops.

use std::mem::replace;
use std::rc::Rc;

use variants::prelude::*;

use crate::{LEVELS, on_small_stack};

mod parser {
    pub enum Expr {
        End,
        Boxed(Box<Expr>),
        Listed(Vec<Expr>),
        Shared(std::rc::Rc<Expr>),
        Spanned(Box<Node<Expr>>),
        Guarded(Box<Guard>),
    }

    pub struct Node<T>(pub T, pub usize);

    pub struct Guard(pub Expr);

    impl Drop for Guard {
        fn drop(&mut self) {}
    }

    pub enum Chain {
        Last(Expr),
        Link(Box<Chain>),
    }
}

#[ast(Lang, mirrors = super::parser)]
mod syntax {
    #[sort]
    pub enum Expr {
        End,
        Boxed(Box<Expr>),
        Listed(Vec<Expr>),
        Shared(std::rc::Rc<Expr>),
        Spanned(Box<Node<Expr>>),
        Guarded(Box<Guard>),
    }

    #[wrapper]
    pub struct Node<T>(pub T, pub usize);

    #[has_drop]
    pub struct Guard(pub Expr);

    pub enum Chain {
        Last(Expr),
        Link(Box<Chain>),
    }
}

use parser::Expr::{self, *};
use parser::{Chain, Guard, Node};
use syntax::Lang;

fn levels(mut expr: Expr) -> usize {
    let mut levels = 0;
    loop {
        expr = match expr {
            End => return levels,
            Boxed(inner) => *inner,
            Listed(mut items) => items.pop().unwrap(),
            Shared(inner) => Rc::into_inner(inner).unwrap(),
            Spanned(node) => node.0,
            Guarded(mut guard) => replace(&mut guard.0, End),
        };
        levels += 1;
    }
}

fn there_and_back(grow: fn(Expr) -> Expr) {
    on_small_stack(move || {
        let term = Lang::from_plain((0..LEVELS).fold(End, |inner, _| grow(inner)));
        assert_eq!(term.descendants().count(), LEVELS + 1);
        assert_eq!(levels(Lang::into_plain(term).0), LEVELS);
    });
}

#[test]
fn through_boxes_lists_and_wrappers() {
    there_and_back(|inner| Boxed(Box::new(inner)));
    there_and_back(|inner| Listed(vec![inner]));
    there_and_back(|inner| Spanned(Box::new(Node(inner, 1))));
}

#[test]
fn through_pointers_with_one_owner_and_types_with_drop() {
    there_and_back(|inner| Shared(Rc::new(inner)));
    there_and_back(|inner| Guarded(Box::new(Guard(inner))));
}

#[test]
fn a_tree_that_has_another_owner_is_copied() {
    on_small_stack(|| {
        let shared = Rc::new((0..LEVELS).fold(End, |inner, _| Boxed(Box::new(inner))));
        let term = Lang::from_plain(Shared(shared.clone()));
        assert_eq!(term.descendants().count(), LEVELS + 2);
        assert_eq!(levels(Shared(shared)), LEVELS + 1);
    });
}

#[test]
fn through_a_helper_that_holds_itself() {
    on_small_stack(|| {
        let chain = (0..LEVELS).fold(Chain::Last(End), |inner, _| Chain::Link(Box::new(inner)));
        let (mut chain, mut links) = (Lang::into_plain(Lang::from_plain(chain)), 0);
        while let Chain::Link(inner) = chain {
            (chain, links) = (*inner, links + 1);
        }
        assert_eq!(links, LEVELS);
    });
}
