use variants::prelude::*;

#[variant(sorts = Stmt)]
pub struct Nil;

pub fn used() -> [Fix<Nil>; 3] {
    [inj(Nil), inj(Nil), inj(Nil)]
}

fn main() {}
