//! Works out operators on literals. One that would fail is left to fail at run time.

use variants::prelude::*;

use crate::languages::Core;
use crate::runtime::value::Value;
use crate::syntax::{Binary, Literal, Unary};

pub struct FoldConstants;

#[pass]
impl Pass<Core, Core> for FoldConstants {
    fn unary(&mut self, unary: Unary) -> Rewrite<Unary, Core> {
        let Unary(op, operand) = self.descend(unary);
        match constant(&operand).and_then(|value| value.unary(op).ok()?.into_literal()) {
            Some(literal) => Rewrite::Replace(inj(literal)),
            None => Rewrite::Keep(Unary(op, operand)),
        }
    }

    fn binary(&mut self, binary: Binary) -> Rewrite<Binary, Core> {
        let Binary(left, op, right) = self.descend(binary);
        let operands = constant(&left).zip(constant(&right));
        match operands.and_then(|(left, right)| left.binary(op, right).ok()?.into_literal()) {
            Some(literal) => Rewrite::Replace(inj(literal)),
            None => Rewrite::Keep(Binary(left, op, right)),
        }
    }
}

fn constant(term: &Fix<Core>) -> Option<Value<'static>> {
    term.project::<Literal>().map(Value::from)
}
