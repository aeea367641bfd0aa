use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

#[language(extends(Core), add(Plus))]
pub struct Larger;

fn main() {}
