use variants::prelude::*;

#[ast(Shared)]
mod syntax {
    #[sort]
    pub enum Expr {
        Nil,
        Neg(std::rc::Rc<Expr>),
    }
}

fn main() {}
