use variants::prelude::*;
use variants_tests::arith::*;

#[variant]
pub struct File(pub std::fs::File);

pub fn copy(term: &Fix<cases![Plus, File]>) -> Fix<cases![Plus, File]> {
    Clone::clone(term)
}

fn main() {}
