use variants::prelude::*;

use variants_tests::statements::*;

fn f(term: Fix<Surface>) -> Fix<Surface> {
    cases!(match term {
        Block([Print(x)], _) => x,
        other => other.into_inner(),
    })
}

fn main() {}
