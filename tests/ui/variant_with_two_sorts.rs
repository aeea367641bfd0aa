use variants::prelude::*;

#[variant(sort = variants::Expr, sort = variants::Expr)]
pub struct Nil;

fn main() {}
