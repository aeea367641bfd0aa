use variants::prelude::*;

#[ast(Source)]
mod syntax {
    #[sort]
    pub enum Expr<A, B> {
        Pair(A, B),
        Swap(Box<Expr<B, A>>),
    }
}

fn main() {}
