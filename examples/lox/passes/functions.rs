//! `fun f() {}` becomes `var f = <a function>`. It can still call itself, since a variable is in
//! scope within any function in its initializer.

use variants::prelude::*;

use crate::syntax::{Fun, Lambda, Stmt, Var};

pub struct FunToVar;

#[pass(join)]
impl<L, M: Has<Lambda> + Has<Var>> Pass<L, M> for FunToVar {
    fn fun(&mut self, Fun(function): Fun) -> Fix<M, Stmt> {
        let name = function.name.clone();
        term!(Var(name, Some(Lambda(self.run(function)))))
    }
}
