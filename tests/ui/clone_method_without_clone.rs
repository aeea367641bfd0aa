use variants::prelude::*;
use variants_tests::arith::*;

#[variant]
pub struct File(pub std::fs::File);

pub fn copy(term: Fix<cases![Plus, File]>) {
    let _ = term.clone();
}

fn main() {}
