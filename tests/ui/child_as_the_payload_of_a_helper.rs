use variants::prelude::*;

#[derive(Traverse)]
pub struct Labelled<E, #[data] Label>(pub E, pub Label);

#[variant]
pub struct Arms<E>(pub Vec<Labelled<E, E>>);

fn main() {}
