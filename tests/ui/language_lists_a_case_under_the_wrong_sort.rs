use variants::prelude::*;
use variants_tests::arith::*;

#[language(Const, Print)]
pub struct Mixed;

fn main() {}
