use variants::prelude::*;
use variants_tests::arith::*;

pub fn sum() -> Fix<E1> {
    inj(Plus(Const(1), Const(2)))
}

fn main() {}
