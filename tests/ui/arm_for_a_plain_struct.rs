use variants::prelude::*;
use variants_tests::arith::*;

pub struct Plain(i64);

pub fn value(term: &Fix<E1>) -> i64 {
    cases!(match term {
        Plain(n) => *n,
        _ => 1,
    })
}

fn main() {}
