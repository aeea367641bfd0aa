use variants::prelude::*;
use variants_tests::arith::*;

fn f(term: Fix<E1>) -> Fix<E1> {
    cases!(match term {
        Plus(Square(x), _) => x,
        other => other.into_inner(),
    })
}

fn main() {}
