#![allow(unused_imports)]
use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::large::*;

#[language(extends(Large256), add(Square))]
pub struct TooLarge;

fn main() {}
