use variants::prelude::*;
use variants_tests::arith::*;

mod host {
    #[variants::sort]
    pub struct Expr;
}

#[variant(sort = host::Expr)]
struct Quote;

#[language(Const, host::Expr = [Quote])]
struct Both;

fn main() {}
