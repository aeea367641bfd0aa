use variants::prelude::*;
use variants_tests::arith::*;

pub fn value<L: Has<Const>>(term: &Fix<L>) -> i64 {
    cases!(match term {
        Const(n) => *n,
        _rest => 0,
    })
}

fn main() {}
