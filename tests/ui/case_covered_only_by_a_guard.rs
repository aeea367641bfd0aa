use variants::prelude::*;
use variants_tests::arith::*;

pub fn value(term: &Fix<E1>) -> i64 {
    cases!(match term {
        Const(n) if *n > 0 => *n,
        Plus(..) => 0,
    })
}

fn main() {}
