//! The tree already says what parentheses said.

use variants::prelude::*;

use crate::syntax::Grouping;

pub struct Ungroup;

#[pass(join)]
impl<L, M> Pass<L, M> for Ungroup {
    fn grouping(&mut self, Grouping(inner): Grouping) -> Fix<M> {
        self.run(inner)
    }
}
