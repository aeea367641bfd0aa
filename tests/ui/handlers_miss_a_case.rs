use variants::handlers::{Handler, cases, on};
use variants::prelude::*;
use variants_tests::arith::*;

pub fn eval(term: &Fix<E2>) -> i64 {
    cases(on(eval_const).or(on(eval_sum)))(term)
}

fn main() {}
