use variants::prelude::*;

#[variant]
pub struct Pair<A, B>(pub A, pub B);

fn main() {}
