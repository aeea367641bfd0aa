use variants::prelude::*;

#[ast(Surface, mirrors = variants_tests::parser)]
pub mod syntax {
    #[sort]
    pub enum Open {
        Old(Vec<Open>),
        New,
    }
}

fn main() {}
