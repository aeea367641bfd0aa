use variants::prelude::*;
use variants_tests::arith::*;

fn first(term: &Fix<E1>, n: &i64) -> i64 {
    cases!(match term {
        Plus(Const(n), _) | Plus(_, Const(_)) => *n,
        _ => *n,
    })
}

fn main() {}
