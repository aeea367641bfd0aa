use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

#[language(Const, Print)]
pub struct Mixed;

fn main() {}
