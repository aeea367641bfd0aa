use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub fn is_print(term: &Fix<Core>) -> bool {
    cases!(match term {
        Const(_) => false,
        Print(_) => true,
        _ => false,
    })
}

fn main() {}
