use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

fn compile<L: Lacks<Square>>(_: &Fix<L>) {}

pub fn run(term: &Fix<Surface>) {
    compile(term);
}

fn main() {}
