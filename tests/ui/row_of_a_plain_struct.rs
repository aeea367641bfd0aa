use variants::prelude::*;
use variants_tests::arith::*;

pub struct Plain;

pub fn take(_: Fix<cases![Const, Plain]>) {}

fn main() {}
