use variants::prelude::*;

#[variant]
pub enum Op {
    Add,
    Sub,
}

pub fn is_add(term: &Fix<Op>) -> bool {
    cases!(match term {
        Op::Add => true,
    })
}

fn main() {}
