use variants::prelude::*;
use variants_tests::arith::*;

pub type Number = Const;

pub fn one() -> Fix<cases![Const, Number]> {
    inj(Const(1))
}

fn main() {}
