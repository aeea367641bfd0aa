use variants::prelude::*;
use variants_tests::arith::*;

#[default_cases(L)]
pub fn size<L: Has<Times>>(term: &Fix<L>) -> usize {
    term.descendants().count()
}

fn main() {}
