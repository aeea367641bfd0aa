use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

#[language(extend(Core))]
pub struct Larger;

fn main() {}
