use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::large::*;

pub fn square() -> Fix<Large140> {
    inj(Square(x()))
}

fn main() {}
