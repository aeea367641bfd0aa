//! Taking a node out of its allocation, so that another can be put in.

use alloc::boxed::Box;

use super::{Fix, NodeOf};
use crate::case::sort::Sort;
use crate::language::Language;
use crate::pointer::census::Counted;
use crate::pointer::{Spare, Stored};

/// What is left of a term once its node and annotation are moved out: the empty allocation, the mark, and its
/// place in the count of live terms.
pub struct Shell<L: Language, S: Sort> {
    pub(super) spare: Spare<Stored<NodeOf<L, S>, L::Annotation>>,
    pub(super) mark: usize,
    pub(super) counted: Counted,
}

impl<L: Language, S: Sort> Fix<L, S> {
    #[inline(always)]
    pub(crate) fn into_box(self) -> (Box<Stored<NodeOf<L, S>, L::Annotation>>, Counted) {
        self.0.take()
    }

    /// As `into_box`, but drops the annotation first. If its destructor panicked after the node was moved
    /// out, rustc would leak what was moved.
    #[inline(always)]
    pub(crate) fn into_bare_box(self) -> (Box<Stored<NodeOf<L, S>, L::Annotation>>, Counted) {
        let (mut stored, counted) = self.0.take();
        stored.annotation = None;
        (stored, counted)
    }

    #[inline]
    pub(crate) fn into_node(self) -> NodeOf<L, S> {
        self.into_bare_box().0.node
    }
}
