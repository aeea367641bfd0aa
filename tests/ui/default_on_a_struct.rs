use variants::prelude::*;

#[default_cases(L = cases![])]
pub struct Plain;

fn main() {}
