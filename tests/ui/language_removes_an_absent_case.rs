#![allow(unused_imports)]
use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

#[language(extends(Core), remove(Square))]
pub struct Smaller;

fn main() {}
