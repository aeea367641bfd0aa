use variants::prelude::*;
use variants_tests::arith::{Const, Plus};

type Sum = Plus;

#[language(Const, Sum)]
struct Arith;

#[language(extends(Arith), add(Plus))]
struct Again;

fn main() {}
