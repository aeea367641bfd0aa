#![deny(unused_variables, unreachable_patterns)]
use variants::prelude::*;
use variants_tests::arith::*;

pub fn value(term: &Fix<E1>) -> i64 {
    cases!(match term {
        Const(n) => 0,
        Const(1) => 1,
        Plus(..) => 2,
    })
}

fn main() {}
