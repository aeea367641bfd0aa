use variants::prelude::*;
use variants_tests::arith::*;

pub fn square() -> Fix<E2> {
    inj(Square(x()))
}

fn main() {}
