use variants::prelude::*;

#[sort(Stmt)]
pub struct Stmt;

fn main() {}
