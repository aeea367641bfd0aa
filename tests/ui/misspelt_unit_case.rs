use variants::prelude::*;
use variants_tests::arith::*;

pub fn value(term: &Fix<E1>) -> i64 {
    cases!(match term {
        Const(n) => *n,
        Pluss => 0,
    })
}

fn main() {}
