use variants::prelude::*;

#[variant]
pub struct Neg<E: Clone>(pub E);

fn main() {}
