use variants::prelude::*;

#[variant]
pub struct Table<E>(pub std::collections::BTreeMap<E, E>);

fn main() {}
