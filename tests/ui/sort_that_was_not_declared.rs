use variants::prelude::*;

pub struct Stmt;

#[variant(sort = Stmt)]
pub struct Pass;

fn main() {}
