//! The pass. It copies the tested expression, which is right unless that has side effects, as `random()` does.

use sqlparser::ast::BinaryOperator::{self, And, Eq, Gt, GtEq, Lt, LtEq, NotEq, Or};
use variants::prelude::*;

use crate::mirror::expr::{
    AllOp, AnyOp, Between, BinaryOp, Identifier, In, Nested, Subquery, Value,
};
use crate::mirror::{InTarget, Surface};

#[language(extends(Surface), remove(Between, In))]
pub struct Core;

pub struct Lower;

/// A form that `Core` cannot express.
pub struct Unsupported(pub &'static str);

#[pass]
impl Pass<Surface, Core, Unsupported> for Lower {
    fn between(&mut self, between: Between) -> Result<Fix<Core>, Unsupported> {
        let Between {
            expr,
            negated,
            low,
            high,
        } = self.try_descend(between)?;
        let [to_low, both, to_high] = if negated {
            [Lt, Or, Gt]
        } else {
            [GtEq, And, LtEq]
        };
        let tested = operand(expr);
        let low = binary(tested.clone(), to_low, operand(low));
        let high = binary(tested, to_high, operand(high));
        Ok(term!(Nested(binary(low, both, high))))
    }

    fn member(&mut self, member: In) -> Result<Fix<Core>, Unsupported> {
        let In {
            expr,
            target,
            negated,
            global,
        } = self.try_descend(member)?;
        let left = operand(expr);
        match target {
            _ if global => Err(Unsupported("GLOBAL IN")),
            InTarget::List(items) => Ok(compared_with_each(left, items, negated)),
            InTarget::Subquery(query) if negated => Ok(term!(AllOp {
                left,
                compare_op: NotEq,
                right: Subquery(query)
            })),
            InTarget::Subquery(query) => Ok(term!(AnyOp {
                left,
                compare_op: Eq,
                right: Subquery(query),
                is_some: false
            })),
            InTarget::Unnest(_) => Err(Unsupported("IN UNNEST")),
            InTarget::Table { .. } => Err(Unsupported("IN with the name of a table")),
        }
    }
}

fn compared_with_each(tested: Fix<Core>, items: Vec<Fix<Core>>, negated: bool) -> Fix<Core> {
    let [compare, join] = if negated { [NotEq, And] } else { [Eq, Or] };
    let tests = items
        .into_iter()
        .map(|item| binary(tested.clone(), compare.clone(), operand(item)));
    match tests.reduce(|left, right| binary(left, join.clone(), right)) {
        Some(all) => term!(Nested(all)),
        None => inj(Value(sqlparser::ast::Value::Boolean(negated).into())),
    }
}

fn binary(left: Fix<Core>, op: BinaryOperator, right: Fix<Core>) -> Fix<Core> {
    inj(BinaryOp { left, op, right })
}

/// sqlparser prints only the parentheses that are in the tree.
fn operand(term: Fix<Core>) -> Fix<Core> {
    let is_atom = cases!(match &term {
        Identifier(_) | Value(_) | Nested(_) => true,
        _ => false,
    });
    if is_atom { term } else { term!(Nested(term)) }
}
