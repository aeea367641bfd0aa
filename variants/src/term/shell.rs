//! Taking a node out of its allocation, and putting another in.

use super::{Fix, NodeOf};
use crate::language::Language;
use crate::pointer::{Spare, Stored};
use crate::row::identity::sort::Sort;

/// What is left of a term without its node and its annotation.
pub struct Shell<L: Language, S: Sort> {
    spare: Spare<Stored<NodeOf<L, S>, L::Annotation>>,
    is_settled: bool,
}

impl<L: Language, S: Sort> Fix<L, S> {
    #[inline]
    pub(crate) fn open(self) -> (NodeOf<L, S>, Option<L::Annotation>, Shell<L, S>) {
        let is_settled = self.is_settled();
        let (Stored { node, annotation }, spare) = Spare::split(self.0.take());
        (node, annotation, Shell { spare, is_settled })
    }

    #[inline]
    pub(crate) fn into_node(self) -> NodeOf<L, S> {
        self.0.take().node
    }
}

impl<L: Language, S: Sort> Shell<L, S> {
    /// The caller knows that the children are settled if the old node was.
    #[inline]
    pub(crate) fn refill<M: Language>(
        self,
        node: NodeOf<M, S>,
        annotation: Option<M::Annotation>,
    ) -> Fix<M, S> {
        let mut term = Fix::from_box(self.spare.refill(Stored { node, annotation }));
        term.0.set_mark(self.is_settled);
        term
    }

    /// A new node, as from `inj`, in the old allocation.
    #[inline]
    pub(crate) fn rebuild<M: Language>(self, node: NodeOf<M, S>) -> Fix<M, S> {
        Fix::from_box(self.spare.refill(Stored {
            node,
            annotation: None,
        }))
    }
}
