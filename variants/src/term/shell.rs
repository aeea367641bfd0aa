//! Taking a node out of its allocation, and putting another in.

use alloc::boxed::Box;

use super::{Fix, NodeOf};
use crate::language::Language;
use crate::pointer::{Spare, Stored};
use crate::row::identity::sort::Sort;

/// What is left of a term without its node and its annotation.
pub struct Shell<L: Language, S: Sort> {
    spare: Spare<Stored<NodeOf<L, S>, L::Annotation>>,
    mark: usize,
}

/// These are methods of the language, so that rustc puts them in its codegen unit.
pub(crate) trait Shells: Language {
    #[inline]
    fn open<S: Sort>(
        term: Fix<Self, S>,
    ) -> (NodeOf<Self, S>, Option<Self::Annotation>, Shell<Self, S>) {
        let mark = term.0.mark();
        let (Stored { node, annotation }, spare) = Spare::split(term.0.take());
        (node, annotation, Shell { spare, mark })
    }

    /// The caller knows that the children are settled if the old node was.
    #[inline]
    fn refill<Old: Language, S: Sort>(
        shell: Shell<Old, S>,
        node: NodeOf<Self, S>,
        annotation: Option<Self::Annotation>,
    ) -> Fix<Self, S> {
        let mut term = Fix::from_box(shell.spare.refill(Stored { node, annotation }));
        term.0.set_mark(shell.mark);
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

    /// The annotation goes first. If its destructor panicked later, rustc would leak what was moved out.
    #[inline(always)]
    pub(crate) fn into_bare_box(self) -> Box<Stored<NodeOf<L, S>, L::Annotation>> {
        let mut stored = self.0.take();
        stored.annotation = None;
        stored
    }

    #[inline(always)]
    pub(crate) fn prefetch(&self) {
        self.0.prefetch();
    }

    #[inline]
    pub(crate) fn into_node(self) -> NodeOf<L, S> {
        self.into_bare_box().node
    }
}
