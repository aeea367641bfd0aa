use variants::prelude::*;
use variants_tests::arith::*;

mod ops {
    #[variants::variant]
    pub enum Op<E> {
        Neg(E),
        Not(E),
    }
}
use ops::Op;

fn name(term: &Fix<cases![Const, Op]>) -> u8 {
    cases!(match term {
        Op::Neg(_) => 1,
        ops::Op::Not(_) => 2,
        _ => 0,
    })
}

fn main() {}
