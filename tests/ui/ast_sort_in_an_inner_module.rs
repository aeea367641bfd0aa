use variants::prelude::*;

#[ast(Split)]
mod syntax {
    #[sort]
    pub enum Expr {
        Call(parts::Argument),
    }

    pub mod parts {
        pub struct Argument(pub Vec<super::Expr>);
    }
}

fn main() {}
