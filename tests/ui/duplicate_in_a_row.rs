#![allow(unused_imports)]
use variants::prelude::*;
use variants_tests::arith::*;

pub type Twice = cases![Const, Plus, Const];

fn main() {}
