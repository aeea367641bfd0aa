//! Every macro, under a renamed dependency, without std, in edition 2021, and with strict lints.
#![no_std]
#![deny(
    warnings,
    missing_docs,
    clippy::pedantic,
    rust_2018_idioms,
    unreachable_pub
)]
#![deny(
    missing_debug_implementations,
    single_use_lifetimes,
    trivial_casts,
    unused_lifetimes
)]
#![deny(unused_results, unnameable_types, let_underscore_drop, clippy::nursery)]
#![forbid(
    unsafe_code,
    unused_qualifications,
    dead_code,
    unused_imports,
    unused_variables
)]

pub use renamed as ast;

use renamed::prelude::*;

/// A sort.
#[sort(crate = renamed)]
#[derive(Debug)]
pub struct Stmt;

/// A leaf.
#[variant(crate = renamed)]
#[derive(Clone, Debug)]
pub struct Lit<#[data] T>(pub T);

/// A helper.
#[derive(Clone, Debug, Traverse)]
#[traverse(crate = renamed)]
pub struct Arm<E>(pub Option<E>, pub u8);

/// An enum.
#[variant(crate = renamed)]
#[derive(Clone, Debug)]
pub enum Op<E> {
    /// Without children.
    Nil,
    /// With them.
    Match([Arm<E>; 1]),
}

/// Removed by the pass.
#[variant(crate = renamed)]
#[derive(Debug)]
pub struct Paren<E>(pub E);

/// A statement.
#[variant(sort = Stmt, crate = renamed)]
#[derive(Clone, Debug)]
pub struct Print<E>(pub E);

/// The source.
#[language(Lit<u8>, Op, Paren, Stmt = [Print], crate = renamed)]
#[derive(Debug)]
pub struct Surface;

#[language(extends(Surface), remove(Paren), crate = renamed)]
struct Core;

struct Ungroup;

#[pass(crate = renamed)]
impl Pass<Surface, Core> for Ungroup {
    fn paren(&mut self, Paren(inner): Paren) -> Fix<Core> {
        self.run(inner)
    }
}

/// The first literal, or zero.
#[default_cases(L = cases![Lit<u8>, Op], crate = renamed)]
#[must_use]
pub fn first<L: Within<Surface>>(term: &Fix<L>) -> u8 {
    cases!(match term {
        Lit(n) => *n,
        Op::Match([Arm(Some(inner), _)]) | Paren(inner) => first(inner),
        Op::Nil | Op::Match(_) => 0,
    })
}

/// Whether a literal is all that is left once the parentheses are gone.
#[must_use]
pub fn is_literal(term: Fix<Surface>) -> bool {
    cases!(match Ungroup.run(term) {
        Op::Nil | Op::Match(_) => false,
        rest => cases!(match rest {
            Lit(_) => true,
        }),
    })
}
