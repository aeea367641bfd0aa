use variants::prelude::*;
use variants_tests::arith::*;

pub fn sum<L: Has<Const>>() -> Fix<L> {
    inj(Plus(num(1), num(2)))
}

fn main() {}
