use variants::prelude::*;
use variants_tests::arith::*;

fn f<L: Has<Plus>>(term: &Fix<L>) -> bool {
    cases!(match term {
        Plus(Const(_), _) => true,
        _ => false,
    })
}

fn main() {}
