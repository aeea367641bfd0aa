//! A language of two sorts, each of which holds the other.

use serde::{Deserialize, Serialize};
use variants::prelude::*;

use crate::arith::*;

#[sort]
pub struct Stmt;

#[variant]
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Block<E, #[sort(Stmt)] S>(pub Vec<S>, pub E);

#[variant(sort = Stmt)]
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Print<E>(pub E);

#[variant(sort = Stmt)]
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct While<E, #[sort(Stmt)] S> {
    pub test: E,
    pub body: Vec<S>,
}

#[language(Const, Plus, Times, Square, Block, Stmt = [While, Print])]
pub struct Surface;

#[language(extends(Surface), remove(Square))]
pub struct Core;

/// `{ while 1 { print 2^2 } 3^2 }`
pub fn program<L>() -> Fix<L>
where
    L: Has<Const> + Has<Square> + Has<Block> + Has<While> + Has<Print>,
{
    let body = vec![inj(Print(inj(Square(num(2)))))];
    inj(Block(
        vec![inj(While { test: num(1), body })],
        inj(Square(num(3))),
    ))
}
