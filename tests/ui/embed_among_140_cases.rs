use variants::prelude::*;
use variants_tests::large::*;

#[language(extends(Large140), remove(C77))]
pub struct Smaller;

pub fn lower(term: Fix<Large140>) -> Fix<Smaller> {
    term.embed()
}

fn main() {}
