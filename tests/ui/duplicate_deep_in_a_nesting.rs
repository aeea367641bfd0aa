use variants::prelude::*;
use variants_tests::arith::*;

pub fn one() -> Fix<Coproduct<E2, Coproduct<Square, Const>>> {
    inj(Const(1))
}

fn main() {}
