use variants::prelude::*;

pub mod parser {
    pub enum Expr {
        Neg { operand: Box<Expr>, is_checked: bool },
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
