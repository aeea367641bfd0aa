use variants::prelude::*;

#[sort]
pub struct Stmt(pub u8);

fn main() {}
