use variants::prelude::*;
use variants_tests::arith::*;

struct Nothing;

#[pass(join)]
impl<L, M> Pass<L, M> for Nothing {}

fn f(term: Fix<Sugared>) -> Fix<cases![Const, Times]> {
    variants::passes::join!(JoinedDesugar, Nothing).run(term)
}

fn main() {}
