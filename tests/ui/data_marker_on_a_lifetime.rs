use variants::prelude::*;

#[variant]
pub struct Name<#[data] 'a>(pub &'a str);

fn main() {}
