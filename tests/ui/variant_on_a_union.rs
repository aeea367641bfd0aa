use variants::prelude::*;

#[variant]
pub union Bits {
    pub byte: u8,
}

fn main() {}
