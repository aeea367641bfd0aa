//! One evaluator for every stage. A `bool` is 0 or 1, and arithmetic wraps.

use std::collections::HashMap;

use variants::prelude::*;

use crate::languages::*;

#[language(extends(Typed, Anf), annotation = variants::NoAnnotation)]
pub struct Every;

struct Machine<'a> {
    values: HashMap<String, i64>,
    print: &'a mut dyn FnMut(i64),
}

pub fn program<L: Within<Every>>(program: &[Fix<L, Stmt>], print: &mut dyn FnMut(i64)) {
    Machine {
        values: HashMap::new(),
        print,
    }
    .run(program);
}

pub fn arithmetic(a: i64, op: char, b: i64) -> i64 {
    match op {
        '+' => a.wrapping_add(b),
        '-' => a.wrapping_sub(b),
        '*' => a.wrapping_mul(b),
        _ => (a < b).into(),
    }
}

impl Machine<'_> {
    fn value<L: Within<Every>>(&self, term: &Fix<L>) -> i64 {
        with_stack(|| {
            cases!(match term {
                Int(n) => *n,
                Bool(value) => (*value).into(),
                Var(name) => self.values[name],
                Not(a) => 1 - self.value(a),
                Binary(a, op, b) => arithmetic(self.value(a), *op, self.value(b)),
            })
        })
    }

    fn repeat<L: Within<Every>>(
        &mut self,
        first: &[Fix<L, Stmt>],
        test: &Fix<L>,
        body: &[Fix<L, Stmt>],
    ) {
        self.run(first);
        while self.value(test) == 1 {
            self.run(body);
            self.run(first);
        }
    }

    fn set(&mut self, name: &str, value: i64) {
        self.values.insert(name.to_owned(), value);
    }

    fn run<L: Within<Every>>(&mut self, statements: &[Fix<L, Stmt>]) {
        for statement in statements {
            with_stack(|| {
                cases!(match statement {
                    Assign(name, value) => self.set(name, self.value(value)),
                    Let::Not(name, a) => self.set(name, 1 - self.value(a)),
                    Let::Binary(name, a, op, b) =>
                        self.set(name, arithmetic(self.value(a), *op, self.value(b))),
                    Print(value) => {
                        let value = self.value(value);
                        (self.print)(value);
                    }
                    If(test, a, b) => self.run(if self.value(test) == 1 { a } else { b }),
                    While(test, body) => self.repeat(&[], test, body),
                    Loop(first, test, body) => self.repeat(first, test, body),
                })
            });
        }
    }
}
