use variants::prelude::*;

#[variant]
pub struct Block<#[sort] S>(pub Vec<S>);

fn main() {}
