use variants::{Fix, cases};
use variants_tests::arith::{Const, E1, Plus};

pub fn exhaustive(term: &Fix<E1>) -> i64 {
    cases!(match term {
        Plus(..) => 0,
        Const(n) => *n,
    })
}

pub fn wildcard(term: &Fix<E1>) -> bool {
    cases!(match term {
        Const(0) | Plus(..) => true,
        _ => false,
    })
}

pub fn binding(term: Fix<E1>) -> Fix<E1> {
    cases!(match term {
        Plus(a, _) => a,
        rest => rest.into_inner(),
    })
}
