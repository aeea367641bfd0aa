use variants::prelude::*;

#[ast(Old)]
mod syntax {
    #[sort]
    pub enum Expr {
        Call(Argument),
    }

    pub struct Argument(pub Box<Expr>);

    impl Argument {}
}

fn main() {}
