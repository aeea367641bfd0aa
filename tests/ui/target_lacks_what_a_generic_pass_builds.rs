use variants::prelude::*;
use variants_tests::arith::*;

pub fn lower(term: Fix<cases![Const, Square]>) -> Fix<E1> {
    Desugar.run(term)
}

fn main() {}
