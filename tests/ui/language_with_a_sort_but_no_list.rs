#![allow(unused_imports)]
use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

#[language(Const, Stmt = Print)]
pub struct Mixed;

fn main() {}
