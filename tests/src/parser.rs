//! Types of a parser that behave differently in another crate.

#[derive(Debug, PartialEq)]
#[non_exhaustive]
pub enum Open {
    Old(Vec<Open>),
    New,
}

pub struct Sealed {
    pub items: Vec<Sealed>,
    #[allow(dead_code)]
    secret: u8,
}
