use variants::prelude::*;
use variants_tests::arith::*;

pub fn value(term: &Fix<E1>) -> i64 {
    cases!(match term {
        0 => 0,
        _ => 1,
    })
}

fn main() {}
