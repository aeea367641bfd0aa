use variants::prelude::*;
use variants_tests::arith::*;

pub fn is_zero(term: &Fix<E1>) -> bool {
    cases!(match term {
        Const(0) => true,
        _rest => false,
    })
}

fn main() {}
