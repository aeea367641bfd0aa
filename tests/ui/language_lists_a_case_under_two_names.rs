use variants::prelude::*;
use variants_tests::arith::*;

pub type Number = Const;

#[language(Const, Number)]
pub struct Twice;

fn main() {}
