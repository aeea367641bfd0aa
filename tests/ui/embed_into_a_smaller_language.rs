use variants::prelude::*;
use variants_tests::statements::*;

pub fn lower(term: Fix<Surface>) -> Fix<Core> {
    term.embed()
}

fn main() {}
