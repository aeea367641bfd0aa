use variants::prelude::*;

#[variant(sort = "Stmt")]
pub struct Nil;

fn main() {}
