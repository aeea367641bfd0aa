#![deny(deprecated)]
use variants::prelude::*;
use variants_tests::arith::*;

#[derive(Traverse)]
struct Argument {
    value: Fix<E1>,
}

fn main() {}
