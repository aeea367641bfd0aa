use variants::prelude::*;
use variants_tests::arith::*;

use variants_tests::arith::Const as Number;

fn name(term: &Fix<E1>) -> u8 {
    cases!(match term {
        Const(0) => 1,
        Number(1) => 2,
        _ => 0,
    })
}

fn main() {}
