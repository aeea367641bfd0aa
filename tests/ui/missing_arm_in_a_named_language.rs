use variants::prelude::*;
use variants_tests::statements::*;

pub fn is_loop(term: &Fix<Core, Stmt>) -> bool {
    cases!(match term {
        While { .. } => true,
    })
}

fn main() {}
