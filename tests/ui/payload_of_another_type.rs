use variants::prelude::*;

#[variant]
pub struct Lit<#[data] T>(pub T);

pub fn flag() -> Fix<Lit<u8>> {
    inj(Lit(true))
}

fn main() {}
