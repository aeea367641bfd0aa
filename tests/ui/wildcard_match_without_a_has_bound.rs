use variants::prelude::*;
use variants_tests::arith::*;

pub fn value<L: Language>(term: &Fix<L>) -> i64 {
    cases!(match term {
        Const(n) => *n,
        _ => 0,
    })
}

fn main() {}
