//! One evaluator for every stage. A `bool` is 0 or 1, and arithmetic wraps.

use variants::prelude::*;

use crate::languages::*;

#[language(extends(Typed, Anf), annotation = variants::NoAnnotation)]
pub struct Every;

pub type Values = std::collections::HashMap<String, i64>;

pub fn arithmetic(a: i64, op: char, b: i64) -> i64 {
    match op {
        '+' => a.wrapping_add(b),
        '-' => a.wrapping_sub(b),
        '*' => a.wrapping_mul(b),
        _ => (a < b).into(),
    }
}

fn value(term: &Fix<impl Within<Every>>, values: &Values) -> i64 {
    let of = |child| with_stack(|| value(child, values));
    cases!(match term {
        Int(n) => *n,
        Bool(value) => (*value).into(),
        Var(name) => values[name],
        Binary(a, op, b) => arithmetic(of(a), *op, of(b)),
    })
}

pub fn run(block: &Program<impl Within<Every>>, values: &mut Values, print: &mut dyn FnMut(i64)) {
    for statement in block {
        cases!(match statement {
            Assign(name, term) => _ = values.insert(name.clone(), value(term, values)),
            Let(name, a, op, b) => {
                let result = arithmetic(value(a, values), *op, value(b, values));
                values.insert(name.clone(), result);
            }
            Print(term) => print(value(term, values)),
            If(test, _) if value(test, values) == 0 => {}
            If(_, body) => with_stack(|| run(body, values, print)),
            While(test, body) => {
                while value(test, values) == 1 {
                    with_stack(|| run(body, values, print));
                }
            }
        });
    }
}
