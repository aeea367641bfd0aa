use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub fn is_square(term: &Fix<Core>) -> bool {
    cases!(match term {
        Square(_) | Times(..) => true,
        _ => false,
    })
}

fn main() {}
