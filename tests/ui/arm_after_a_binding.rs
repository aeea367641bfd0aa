use variants::prelude::*;
use variants_tests::arith::*;

pub fn value(term: &Fix<E1>) -> i64 {
    cases!(match term {
        _rest => 0,
        Const(n) => *n,
    })
}

fn main() {}
