use variants::prelude::*;
use variants_tests::arith::*;

pub fn value(term: i64) -> i64 {
    cases!(match term {
        Const(n) => n,
    })
}

fn main() {}
