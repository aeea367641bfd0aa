#![allow(unused_imports)]
use variants::prelude::*;
use variants_tests::statements::*;

#[language(extend(Core))]
pub struct Larger;

fn main() {}
