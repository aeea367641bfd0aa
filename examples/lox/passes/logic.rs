//! `and` and `or` both become a choice in which one branch is the left operand itself.

use variants::prelude::*;

use crate::syntax::{And, Choose, Or};

pub struct LogicToChoose;

#[pass(join)]
impl<L, M: Has<Choose>> Pass<L, M> for LogicToChoose {
    fn and(&mut self, And(left, right): And) -> Fix<M> {
        inj(Choose {
            test: self.run(left),
            truthy: Some(self.run(right)),
            falsy: None,
        })
    }

    fn or(&mut self, Or(left, right): Or) -> Fix<M> {
        inj(Choose {
            test: self.run(left),
            truthy: None,
            falsy: Some(self.run(right)),
        })
    }
}
