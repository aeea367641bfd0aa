use variants::prelude::*;

#[default_cases(L = E1)]
fn print<L: Language>(_: &Fix<L>) {}

fn main() {}
