use variants::prelude::*;
use variants_tests::arith::*;

struct Alone;

#[pass]
impl<L, M> Pass<L, M> for Alone {}

fn f(term: Fix<Sugared>) -> Fix<E2> {
    variants::passes::join!(JoinedDesugar, Alone).run(term)
}

fn main() {}
