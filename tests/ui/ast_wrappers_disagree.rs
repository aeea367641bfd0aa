use variants::prelude::*;

#[ast(Source)]
mod syntax {
    #[wrapper]
    pub struct Spanned<T>(pub T, pub u32);

    #[wrapper]
    pub struct Numbered<T>(pub T, pub usize);

    #[sort]
    pub enum Expr {
        Pair(Box<Spanned<Expr>>, Box<Numbered<Expr>>),
    }
}

fn main() {}
