use variants_tests::arith::*;

pub fn both() -> i64 {
    let term = x();
    eval1!(&term) + eval2!(&term)
}

fn main() {}
