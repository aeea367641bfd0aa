use variants::prelude::*;
use variants_tests::arith::*;

pub struct Lower;

#[pass(builds(Times))]
impl Pass<E1, E1> for Lower {}

fn main() {}
