use variants::prelude::*;
use variants_tests::arith::*;

pub fn is_successor(term: &Fix<E1>) -> bool {
    cases!(match term {
        Plus(Const(1), _) => true,
        _ => false,
    })
}

fn main() {}
