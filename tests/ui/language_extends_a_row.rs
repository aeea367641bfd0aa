use variants::prelude::*;
use variants_tests::arith::*;

#[language(extends(E1), add(Times))]
pub struct Larger;

fn main() {}
