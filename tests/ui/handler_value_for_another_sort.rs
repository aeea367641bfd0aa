use variants::handlers::{cases_or, on};
use variants::prelude::*;
use variants_tests::statements::*;

pub fn prints(term: &Fix<Core>) -> bool {
    cases_or(on(|_: &Print<_>, _| true), |_, _| false)(term)
}

fn main() {}
