use variants::prelude::*;
use variants_tests::arith::*;

pub fn lefty(term: &Fix<E1>) -> bool {
    matches!(term.0, Coproduct::Inl(_))
}

fn main() {}
