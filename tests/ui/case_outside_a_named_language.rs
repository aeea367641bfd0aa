use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub fn square() -> Fix<Core> {
    inj(Square(x()))
}

fn main() {}
