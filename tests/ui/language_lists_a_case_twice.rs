use variants::prelude::*;
use variants_tests::arith::*;

#[language(Const, Plus, Const)]
pub struct Twice;

fn main() {}
