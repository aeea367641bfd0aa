use variants::prelude::*;
use variants_tests::arith::*;

pub struct Plain;

pub fn plain() -> Fix<E1> {
    inj(Plain)
}

fn main() {}
