use variants::prelude::*;
use variants_tests::arith::*;

pub fn is_square(term: &Fix<E1>) -> bool {
    cases!(match term {
        Square(_) => true,
        _rest => false,
    })
}

fn main() {}
