use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

pub fn block(term: Fix<Core>) -> Fix<Core> {
    inj(Block(vec![term], x()))
}

fn main() {}
