use variants::prelude::*;

pub mod parser {
    pub enum Expr {
        Neg { operand: Box<Expr> },
        Not(Box<Expr>),
    }
}

#[ast(Surface, mirrors = crate::parser)]
pub mod syntax {
    #[sort]
    pub enum Expr {
        Neg { operand: Box<Expr> },
    }
}

fn main() {}
