use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub fn print() -> Fix<Core> {
    inj(Print(x()))
}

fn main() {}
