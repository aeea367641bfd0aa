use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub fn lower(term: Fix<Surface>) -> Fix<Minus<Core, While>> {
    Desugar.run(term)
}

fn main() {}
