use variants::prelude::*;

#[ast]
mod syntax {
    #[sort]
    pub enum Expr {
        Nil,
    }
}

fn main() {}
