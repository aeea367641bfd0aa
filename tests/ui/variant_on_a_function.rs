use variants::prelude::*;

#[variant]
pub fn nil() {}

fn main() {}
