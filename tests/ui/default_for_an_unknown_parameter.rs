use variants::prelude::*;
use variants_tests::arith::*;

#[default_cases(M = E2)]
pub fn size<L: Has<Times>>(term: &Fix<L>) -> usize {
    term.descendants().count()
}

fn main() {}
