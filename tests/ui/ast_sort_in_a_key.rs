use variants::prelude::*;

#[ast(Keyed)]
mod syntax {
    #[sort]
    pub enum Expr {
        Map(Entries),
    }

    pub struct Entries(pub std::collections::BTreeMap<Expr, u8>);
}

fn main() {}
