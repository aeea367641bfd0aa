use variants::prelude::*;
use variants_tests::arith::*;

#[language(Const, display = cases)]
struct Source;

fn f(term: &Fix<Source>) {
    println!("{term}");
}

fn main() {}
