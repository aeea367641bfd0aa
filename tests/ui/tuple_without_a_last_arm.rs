use variants::prelude::*;
use variants_tests::arith::*;

fn same(a: &Fix<E1>, b: &Fix<E1>) -> bool {
    cases!(match (a, b) {
        (Const(a), Const(b)) => a == b,
        (Plus(..), _) | (_, Plus(..)) => false,
    })
}

fn main() {}
