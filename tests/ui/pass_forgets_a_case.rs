use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub struct Lower;

#[pass]
impl Pass<Surface, Core> for Lower {
    fn plus(&mut self, Plus(a, b): Plus) -> Fix<Core> {
        inj(Plus(self.run(b), self.run(a)))
    }
}

pub fn lower(term: Fix<Surface>) -> Fix<Core> {
    Lower.run(term)
}

fn main() {}
