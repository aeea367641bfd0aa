use variants::prelude::*;

#[ast(Source)]
mod syntax {
    #[sort]
    #[derive(serde::Serialize)]
    pub enum Expr {
        Password(#[serde(skip)] String),
    }
}

fn main() {}
