use variants::prelude::*;
use variants_tests::arith::*;

fn f(term: &Fix<E1>) -> i64 {
    cases!(match term {
        Const(n) => *n,
        Plus(Const(n), _) => *n,
    })
}

fn main() {}
