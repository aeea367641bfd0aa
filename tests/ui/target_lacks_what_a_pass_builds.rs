use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub struct Lower;

#[pass]
impl Pass<Surface, Core> for Lower {
    fn square(&mut self, Square(x): Square) -> Fix<Core> {
        inj(Square(self.run(x)))
    }
}

fn main() {}
