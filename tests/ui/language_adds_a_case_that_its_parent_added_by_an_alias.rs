use variants::prelude::*;
use variants_tests::arith::{Const, Plus, Square, Times};

type Sum = Plus;

#[language(Const, Square, Times)]
struct Base;

#[language(extends(Base), add(Sum))]
struct Arith;

#[language(extends(Arith), add(Plus))]
struct Again;

fn main() {}
