use variants::prelude::*;

#[ast(Lang)]
mod syntax {
    #[wrapper]
    pub struct Node<T> {
        pub node: T,
        pub line: u32,
        pub column: u32,
    }

    #[wrapper]
    pub struct Lined<T> {
        pub node: T,
        pub file: u32,
        pub line: u32,
    }

    #[sort]
    pub enum Expr {
        Add(Node<Box<Expr>>, Lined<Box<Expr>>),
    }
}

fn main() {}
