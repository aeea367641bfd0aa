use variants_tests::arith::*;

pub fn three() -> i64 {
    eval1(&x())
}

fn main() {}
