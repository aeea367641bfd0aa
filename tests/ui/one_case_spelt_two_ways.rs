use variants::prelude::*;
use variants_tests::arith::*;

pub fn value(term: &Fix<Const>) -> i64 {
    cases!(match term {
        Const(_) => 0,
        variants_tests::arith::Const(n) => *n,
    })
}

fn main() {}
