use variants::prelude::*;

#[ast(Unmarked)]
mod syntax {
    pub enum Expr {
        Nil,
    }
}

fn main() {}
