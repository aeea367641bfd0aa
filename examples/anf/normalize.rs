//! A-normal form: each operation is named by a statement before the one that held it.

use variants::passes::Hoisted;
use variants::prelude::*;

use crate::languages::*;

#[derive(Default)]
struct Normalize {
    before: Hoisted<Anf, Stmt>,
    names: usize,
}

pub fn program(program: Program<Typed>) -> Program<Anf> {
    Normalize::default().run(program)
}

impl Normalize {
    fn name(&mut self, operation: impl FnOnce(String) -> Let<Fix<Anf>>) -> Fix<Anf> {
        self.names += 1;
        let name = format!("%{}", self.names);
        self.before.push(inj(operation(name.clone())));
        inj(Var(name))
    }
}

#[pass]
impl Pass<Typed, Anf> for Normalize {
    #[hoist]
    fn before(&mut self) -> &mut Hoisted<Anf, Stmt> {
        &mut self.before
    }

    fn not(&mut self, not: Not) -> Fix<Anf> {
        let Not(a) = self.descend(not);
        self.name(|name| Let::Not(name, a))
    }

    fn binary(&mut self, binary: Binary) -> Fix<Anf> {
        let Binary(a, op, b) = self.descend(binary);
        self.name(|name| Let::Binary(name, a, op, b))
    }

    /// What the test hoists has to run before each test, and not once before the loop.
    fn repeat(&mut self, While(test, body): While) -> Fix<Anf, Stmt> {
        let mark = self.before.mark();
        let test = self.run(test);
        inj(Loop(self.before.take_since(mark), test, self.run(body)))
    }
}
