use variants::prelude::*;
use variants_tests::arith::*;

#[language(extends(variants_tests::large::Large140))]
struct Wide;

fn name(term: &Fix<Wide>) -> i64 {
    cases!(match term {
        Const(n) => *n,
    })
}

fn main() {}
