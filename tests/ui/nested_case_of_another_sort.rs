use variants::prelude::*;
use variants_tests::arith::*;

use variants_tests::statements::*;

fn f(term: &Fix<Surface>) -> bool {
    cases!(match term {
        Square(Print(_)) => true,
        _ => false,
    })
}

fn main() {}
