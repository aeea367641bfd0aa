use variants::handlers::{Handler, cases, on};
use variants::prelude::*;
use variants_tests::arith::*;

pub fn eval(term: &Fix<Const>) -> i64 {
    cases(on(eval_const).or(on(eval_const)))(term)
}

fn main() {}
