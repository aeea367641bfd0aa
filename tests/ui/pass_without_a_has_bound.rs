use variants::prelude::*;
use variants_tests::arith::*;

pub struct Lower;

#[pass]
impl<L, M> Pass<L, M> for Lower {
    fn square(&mut self, Square(x): Square) -> Fix<M> {
        inj(Square(self.run(x)))
    }
}

fn main() {}
