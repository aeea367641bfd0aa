use variants::prelude::*;

#[derive(Traverse)]
pub struct Arm<E>(pub E)
where
    E: Clone;

fn main() {}
