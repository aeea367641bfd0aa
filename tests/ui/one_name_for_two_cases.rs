use variants::prelude::*;
use variants_tests::arith::*;

pub fn is_binary(term: &Fix<E2>) -> bool {
    cases!(match term {
        _both @ (Plus(..) | Times(..)) => true,
        _ => false,
    })
}

fn main() {}
