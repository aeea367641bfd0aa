use variants::prelude::*;
use variants_tests::arith::*;

fn f() -> Fix<E1> {
    term!(Plus(Square(Const(1)), Const(2)))
}

fn main() {}
