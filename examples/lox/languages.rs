//! The language after each pass, as a difference from the one before.

use variants::prelude::*;

use crate::error::Span;
use crate::resolved::*;
use crate::syntax::*;

pub type Program<L> = Vec<Fix<L, Stmt>>;

#[language(
    Literal, Grouping, Unary, Binary, And, Or, Variable, Assign, Call, Get, Set, This, Super,
    Stmt = [Expression, Print, Var, Block, If, While, For, Fun, Return, Class],
    annotation = Span,
    display = cases,
)]
pub struct Surface;

#[language(extends(Surface), remove(Grouping), display = tree)]
pub struct Ungrouped;

#[language(extends(Ungrouped), remove(For))]
pub struct WhileOnly;

#[language(extends(WhileOnly), add(Choose), remove(And, Or))]
pub struct Branching;

#[language(extends(Branching), add(Lambda), remove(Fun))]
pub struct Desugared;

#[language(
    extends(Desugared),
    add(Load, Store, Closure, NewClass, SuperMethod, Stmt = [Define, Scope]),
    remove(Variable, Assign, This, Super, Lambda, Var, Class),
)]
pub struct Core;
