use variants::prelude::*;

#[ast(Source)]
mod syntax {
    #[sort]
    pub enum Expr {
        Name(String),
        #[flatten]
        Literal(Literal),
    }

    pub enum Literal {
        Name(String),
    }
}

fn main() {}
