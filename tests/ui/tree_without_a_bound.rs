use variants::prelude::*;

fn dump<L: Language<Annotation: std::fmt::Debug>>(term: &Fix<L>) -> String {
    format!("{}", term.tree())
}

fn main() {}
