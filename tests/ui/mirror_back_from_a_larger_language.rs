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
    #[variant]
    struct Zero;

    #[language(extends(syntax::Surface), add(Zero))]
    struct Larger;

    let term: Fix<Larger> = inj(Zero);
    syntax::Surface::into_plain(term);
}
