//! A-normal form: each operation is named by a statement before the one that held it.

use variants::passes::Hoisted;
use variants::prelude::*;

use crate::languages::*;

#[derive(Default)]
pub struct Normalize {
    before: Hoisted<Anf, Stmt>,
    names: usize,
}

#[pass]
impl Pass<Typed, Anf> for Normalize {
    /// These evaluate their expressions once, and first. `While` does not, and so needs a handler.
    #[hoist(across(Assign, Print, If))]
    fn before(&mut self) -> &mut Hoisted<Anf, Stmt> {
        &mut self.before
    }

    fn binary(&mut self, binary: Binary) -> Fix<Anf> {
        let Binary(a, op, b) = self.descend(binary);
        self.names += 1;
        let name = format!("%{}", self.names);
        self.before.push(inj(Let(name.clone(), a, op, b)));
        inj(Var(name))
    }

    /// What the test hoists has to run before each test, and so after the body as well.
    fn repeat(&mut self, While(test, body): While) -> Fix<Anf, Stmt> {
        let mark = self.before.mark();
        let test = self.run(test);
        let operations = self.before.take_since(mark);
        let body = [self.run(body), operations.clone()].concat();
        operations.into_iter().for_each(|it| self.before.push(it));
        inj(While(test, body))
    }
}
