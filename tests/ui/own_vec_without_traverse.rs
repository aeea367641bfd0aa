use variants::prelude::*;

pub struct Vec<T>(pub T);

#[variant]
pub struct List<E>(pub Vec<E>);

fn main() {}
