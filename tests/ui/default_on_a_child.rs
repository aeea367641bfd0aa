use variants::prelude::*;

#[variant]
pub struct Neg<E = u8>(pub E);

fn main() {}
