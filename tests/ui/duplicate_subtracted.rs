use variants::prelude::*;
use variants_tests::arith::*;

pub fn twice(term: Fix<Coproduct<Square, Sugared>>) {
    desugar(term);
}

fn main() {}
