use variants::prelude::*;

#[ast(Tagged)]
mod syntax {
    #[sort]
    #[derive(serde::Serialize)]
    #[serde(tag = "type")]
    pub enum Expr {
        Nil,
    }
}

fn main() {}
