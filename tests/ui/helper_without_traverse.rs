use variants::prelude::*;

pub struct Arm<E>(pub E);

#[variant]
pub struct Match<E> {
    pub arms: Vec<Arm<E>>,
}

fn main() {}
