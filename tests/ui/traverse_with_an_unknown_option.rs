use variants::prelude::*;

#[derive(Traverse)]
#[traverse(skip)]
pub struct Arm<E>(pub E);

fn main() {}
