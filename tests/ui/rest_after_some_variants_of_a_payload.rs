use variants::prelude::*;

enum Value {
    Int(i64),
    Bool(bool),
    Unit,
}
use Value::*;

#[variant]
struct Lit(Value);
#[variant]
struct Neg<E>(E);

fn number(term: &Fix<cases![Lit, Neg]>) -> i64 {
    cases!(match term {
        Lit(Int(n)) => *n,
        Lit(Bool(b)) => i64::from(*b),
        rest => cases!(match rest {
            Neg(x) => -number(x),
        }),
    })
}

fn main() {}
