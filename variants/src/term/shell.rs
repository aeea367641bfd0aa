//! Taking a node out of its allocation, and putting another in.

use alloc::boxed::Box;

use super::{Fix, NodeOf};
use crate::language::Language;
use crate::pointer::{Spare, Stored};
use crate::row::identity::sort::Sort;

/// What is left of a term without its node and its annotation.
pub struct Shell<L: Language, S: Sort> {
    spare: Spare<Stored<NodeOf<L, S>, L::Annotation>>,
    is_settled: bool,
}

/// These are methods of the language, so that rustc puts them in its codegen unit.
pub(crate) trait Shells: Language {
    #[inline]
    fn open<S: Sort>(
        term: Fix<Self, S>,
    ) -> (NodeOf<Self, S>, Option<Self::Annotation>, Shell<Self, S>) {
        let is_settled = term.is_settled();
        let (Stored { node, annotation }, spare) = Spare::split(term.0.take());
        (node, annotation, Shell { spare, is_settled })
    }

    /// The caller knows that the children are settled if the old node was.
    #[inline]
    fn refill<Old: Language, S: Sort>(
        shell: Shell<Old, S>,
        node: NodeOf<Self, S>,
        annotation: Option<Self::Annotation>,
    ) -> Fix<Self, S> {
        let mut term = Fix::from_box(shell.spare.refill(Stored { node, annotation }));
        term.0.set_mark(shell.is_settled);
        term
    }

    /// A new node, as from `inj`, in the old allocation.
    #[inline]
    fn rebuild<Old: Language, S: Sort>(
        shell: Shell<Old, S>,
        node: NodeOf<Self, S>,
    ) -> Fix<Self, S> {
        Fix::from_box(shell.spare.refill(Stored {
            node,
            annotation: None,
        }))
    }
}

impl<L: Language> Shells for L {}

impl<L: Language, S: Sort> Fix<L, S> {
    #[inline(always)]
    pub(crate) fn into_box(self) -> Box<Stored<NodeOf<L, S>, L::Annotation>> {
        self.0.take()
    }

    #[inline(always)]
    pub(crate) fn prefetch(&self) {
        self.0.prefetch();
    }

    #[inline]
    pub(crate) fn into_node(self) -> NodeOf<L, S> {
        self.0.take().node
    }
}
