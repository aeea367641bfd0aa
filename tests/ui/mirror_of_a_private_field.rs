use variants::prelude::*;

#[ast(Surface, mirrors = variants_tests::parser)]
pub mod syntax {
    #[sort]
    pub struct Sealed {
        pub items: Vec<Sealed>,
    }
}

fn main() {}
