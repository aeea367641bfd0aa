use variants::passes::Hoisted;
use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

struct Trace(Hoisted<Core, Stmt>);

#[pass]
impl Pass<Core, Core> for Trace {
    #[hoist(across(Plus, Times, Print, Block))]
    fn before(&mut self) -> &mut Hoisted<Core, Stmt> {
        &mut self.0
    }
}

fn main() {}
