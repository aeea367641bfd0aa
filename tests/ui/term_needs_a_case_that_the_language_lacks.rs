use variants::prelude::*;
use variants_tests::arith::*;

pub fn nine() -> Fix<E1> {
    y()
}

fn main() {}
