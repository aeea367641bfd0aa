use variants::prelude::*;

pub use syntax::Stmt;

#[ast(Source)]
pub mod syntax {
    #[sort]
    pub enum Expr {
        Block(Vec<crate::Stmt>),
    }

    #[sort]
    pub enum Stmt {
        Skip,
    }
}

fn main() {}
