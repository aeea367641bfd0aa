use variants::prelude::*;
use variants_tests::large::*;

#[variant]
pub struct Secret;

#[language(extends(Large140), add(Secret))]
pub struct Larger;

pub fn show(term: &Fix<Larger>) -> String {
    format!("{term:?}")
}

fn main() {}
