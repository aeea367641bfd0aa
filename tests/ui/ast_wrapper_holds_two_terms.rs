use variants::prelude::*;

#[ast(Source)]
mod syntax {
    #[wrapper]
    pub struct Typed {
        pub kind: Kind,
        pub ty: Option<Box<Kind>>,
    }

    #[sort]
    pub enum Kind {
        Neg(Box<Typed>),
    }
}

fn main() {}
