//! `for (start; test; step) body` becomes `{ start; while (test) { body; step; } }`.

use variants::prelude::*;

use crate::syntax::{Block, Expression, For, Literal, Stmt, While};

pub struct ForToWhile;

#[pass(join)]
impl<L, M> Pass<L, M> for ForToWhile
where
    M: Has<Block> + Has<Expression> + Has<Literal> + Has<While>,
{
    fn for_loop(&mut self, for_loop: For) -> Fix<M, Stmt> {
        let For {
            start,
            test,
            step,
            mut body,
        } = self.descend(for_loop);
        if let Some(step) = step {
            body = term!(Block(vec![body, Expression(step)]));
        }
        let test = test.unwrap_or_else(|| inj(Literal::Bool(true)));
        let repeat = inj(While { test, body });
        match start {
            Some(start) => inj(Block(vec![start, repeat])),
            None => repeat,
        }
    }
}
