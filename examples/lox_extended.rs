//! Adds `unless (test) statement` and `until (test) statement` to Lox, and edits none of it.
//!
//! ```text
//! cargo run --example lox_extended -- examples/tests/extended.lox
//! ```

use std::process::ExitCode;

use lox_lang::languages::Surface;
use lox_lang::parser::{Dialect, Parsed, Parser, parse};
use lox_lang::syntax::{Block, Grouping, If, Stmt, Unary, UnaryOp, While};
use variants::prelude::*;

#[variant(sort = Stmt)]
enum Negated<E, #[sort(Stmt)] S> {
    Unless(E, S),
    Until(E, S),
}

#[language(extends(Surface), add(Stmt = [Negated]))]
struct Extended;

impl Dialect for Extended {
    fn statement(parser: &mut Parser<'_, Self>) -> Option<Parsed<Self, Stmt>> {
        let mut parse = |keyword, case: fn(_, _) -> Negated<_, _>| {
            let span = parser.eat_word(keyword)?;
            let test = parser.condition(keyword, "condition");
            Some(test.and_then(|test| Ok(inj(case(test, parser.statement()?)).annotated(span))))
        };
        parse("unless", Negated::Unless).or_else(|| parse("until", Negated::Until))
    }
}

struct RemoveNegated;

#[pass]
impl Pass<Extended, Surface> for RemoveNegated {
    fn negated(&mut self, negated: Negated) -> Fix<Surface, Stmt> {
        // The parentheses and the block keep the meaning when the result is printed as source.
        let not = |test| term!(Unary(UnaryOp::Not, Grouping(test)));
        match self.descend(negated) {
            Negated::Unless(test, then) => term!(Block(vec![If {
                test: not(test),
                then,
                otherwise: None
            }])),
            Negated::Until(test, body) => inj(While {
                test: not(test),
                body,
            }),
        }
    }
}

fn main() -> ExitCode {
    lox_lang::cli::main(|source| Ok(RemoveNegated.run(parse::<Extended>(source)?)))
}
