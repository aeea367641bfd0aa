use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::large::*;

pub fn value(term: &Fix<Large140>) -> i64 {
    variants_tests::match140!(term, |_child| 0, { Const(n) => *n })
}

fn main() {}
