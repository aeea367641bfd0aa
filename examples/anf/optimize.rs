//! Algebra on expressions, to a fixed point. Each result keeps the span and the type of the original.

use variants::prelude::*;
use variants::rules::{Changed, Rules, Step, Unchanged, Unsettled};

use crate::languages::*;

pub fn optimize(statement: Fix<Typed, Stmt>) -> Fix<Typed, Stmt> {
    let rules = Rules::children_first().until_settled();
    let result = rules.apply(statement, |term| {
        Changed(cases!(match term {
            Binary(x, '+' | '-', Int(0)) | Binary(Int(0), '+', x) => x,
            Binary(x, '*', Int(1)) | Binary(Int(1), '*', x) => x,
            Binary(Int(a), '<', Int(b)) => term!(Bool(a < b)),
            Binary(Int(a), op, Int(b)) => term!(Int(crate::evaluate::arithmetic(a, op, b))),
            other => return Unchanged(other.into_inner()),
        }))
    });
    result.map_or_else(Unsettled::into_inner, Step::into_inner)
}
