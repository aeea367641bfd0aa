//! For build time only: taking a term apart and refilling it, as methods of the language.
//!
//! A debug build puts a generic method in the codegen unit of its `Self` type, and the debug info of each unit
//! describes the whole language again. As methods of `Fix` and `Shell`, these would need a unit of their own.

use super::shell::Shell;
use super::{Fix, NodeOf};
use crate::case::sort::Sort;
use crate::language::Language;
use crate::pointer::{Spare, Stored};

pub(crate) trait Shells: Language {
    /// Splits a term into its node, its annotation and its allocation.
    #[inline]
    fn open<S: Sort>(
        term: Fix<Self, S>,
    ) -> (NodeOf<Self, S>, Option<Self::Annotation>, Shell<Self, S>) {
        let mark = term.0.mark();
        let (stored, counted) = term.0.take();
        let (Stored { node, annotation }, spare) = Spare::split(stored);
        (
            node,
            annotation,
            Shell {
                spare,
                mark,
                counted,
            },
        )
    }

    /// Makes a term with the allocation and the mark of the old one. Since the mark is kept, the new node's
    /// children must be settled if the old node was.
    #[inline]
    fn refill<Old: Language, S: Sort>(
        shell: Shell<Old, S>,
        node: NodeOf<Self, S>,
        annotation: Option<Self::Annotation>,
    ) -> Fix<Self, S> {
        let mut term = Fix::from_box(
            shell.spare.refill(Stored { node, annotation }),
            shell.counted,
        );
        term.0.set_mark(shell.mark);
        term
    }

    /// Makes a term that counts as new, like one from `inj`, in the old allocation.
    #[inline]
    fn rebuild<Old: Language, S: Sort>(
        shell: Shell<Old, S>,
        node: NodeOf<Self, S>,
    ) -> Fix<Self, S> {
        let annotation = None;
        Fix::from_box(
            shell.spare.refill(Stored { node, annotation }),
            shell.counted,
        )
    }
}

impl<L: Language> Shells for L {}
