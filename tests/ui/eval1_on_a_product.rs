use variants_tests::arith::*;

pub fn nine() -> i64 {
    eval1(&y::<E2>())
}

fn main() {}
