use variants::prelude::*;
use variants_tests::arith::*;

fn f(term: &Fix<E1>) -> i64 {
    cases!(match term {
        Const(_) => 0,
        Plus(Const(_), _) => 1,
    })
}

fn main() {}
