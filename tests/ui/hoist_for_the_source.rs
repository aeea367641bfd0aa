use variants::prelude::*;
use variants_tests::arith::*;

use variants::passes::Hoisted;
use variants_tests::statements::*;

struct Lift(Hoisted<Surface, Stmt>);

#[pass]
impl Pass<Surface, Core> for Lift {
    #[hoist]
    fn before(&mut self) -> &mut Hoisted<Surface, Stmt> {
        &mut self.0
    }

    fn square(&mut self, Square(x): Square) -> Fix<Core> {
        self.run(x)
    }
}

fn main() {}
