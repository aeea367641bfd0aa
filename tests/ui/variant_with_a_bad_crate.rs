use variants::prelude::*;

#[variant(crate = "variants")]
pub struct Nil;

fn main() {}
