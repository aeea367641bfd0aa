use variants::{Fix, Pass};
use variants_tests::arith::Square;

pub struct Unsquare;

#[variants::pass]
impl<L, M> Pass<L, M> for Unsquare {
    fn square(&mut self, Square(x): Square) -> Fix<M> {
        self.run(x)
    }
}
