use variants::prelude::*;
use variants_tests::arith::*;

pub fn convert(term: Fix<Annotated<E1, u8>>) -> Fix<Annotated<E1, u16>> {
    term.embed()
}

fn main() {}
