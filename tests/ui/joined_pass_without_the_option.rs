use variants::prelude::*;
use variants_tests::arith::*;

fn f(term: Fix<Sugared>) -> Fix<E2> {
    variants::passes::join!(JoinedDesugar, Desugar).run(term)
}

fn main() {}
