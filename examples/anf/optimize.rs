//! Algebra on expressions, to a fixed point. Each result keeps the span and the type of the original.

use variants::prelude::*;
use variants::rules::{Changed, Rules, Step, Unchanged, Unsettled};

use crate::languages::*;

fn simplify(term: Fix<Typed>) -> Step<Fix<Typed>> {
    Changed(cases!(match term {
        Not(Not(x)) => x,
        Not(Bool(value)) => term!(Bool(!value)),
        Binary(x, '+' | '-', Int(0)) | Binary(Int(0), '+', x) => x,
        Binary(x, '*', Int(1)) | Binary(Int(1), '*', x) => x,
        Binary(Int(a), '<', Int(b)) => term!(Bool(a < b)),
        Binary(Int(a), op, Int(b)) => term!(Int(crate::evaluate::arithmetic(a, op, b))),
        other => return Unchanged(other.into_inner()),
    }))
}

pub fn program(program: Program<Typed>) -> Program<Typed> {
    let rules = Rules::children_first().until_settled();
    let results = program
        .into_iter()
        .map(|statement| rules.apply(statement, simplify));
    results
        .map(|result| result.map_or_else(Unsettled::into_inner, Step::into_inner))
        .collect()
}
