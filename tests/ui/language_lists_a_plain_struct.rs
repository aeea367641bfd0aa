use variants::prelude::*;
use variants_tests::arith::*;

pub struct Plain;

#[language(Const, Plain)]
pub struct Mixed;

fn main() {}
