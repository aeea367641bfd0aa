use variants::prelude::*;

pub mod parser {
    pub enum Expr {
        Neg { operand: Box<Expr> },
    }
}

#[ast(Surface, mirrors = crate::parser)]
pub mod syntax {
    #[sort]
    pub enum Expr {
        Neg { operand: Box<Expr> },
    }
}

fn main() {
    syntax::Surface::from_plain("1 + 2");
}
