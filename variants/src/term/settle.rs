//! Giving annotations to the nodes that a handler or a rule has built.
//!
//! A node is *settled* once a pass or a rule has offered it an annotation, even if there was none to give. In
//! what a handler returns, the nodes above the settled ones are those that it has built, so the search for
//! new nodes stops at a settled one.

use super::mark::Mark;
use super::{Fix, Terms};
use crate::case::functor::VisitorMut;
use crate::case::sort::Sort;
use crate::language::Language;
use crate::stack::{has_room, make_room};
use crate::type_level::bool::Bool;

/// How far a term has come toward a final annotation, from least to most. When a node is replaced, its own
/// progress says how far the terms that replace it can be brought.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Progress {
    New,
    Provisional,
    /// The term is settled, but its top node has no annotation.
    Bare,
    Annotated,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Settling {
    /// Annotates each unsettled node that has no annotation, and marks all of them as settled.
    Finally,
    /// As `Finally`, but also replaces provisional annotations.
    Correcting,
    /// Annotates only new nodes, and marks what it gives as provisional, so that `Correcting` can replace it.
    Provisionally,
}

struct Settle<'f, L: Language>(Settling, &'f mut dyn FnMut() -> Option<L::Annotation>);

impl<L: Language> VisitorMut<Terms<L>> for Settle<'_, L> {
    fn visit<S: Sort>(&mut self, term: &mut Fix<L, S>) {
        let (how, mark) = (self.0, term.0.mark());
        if mark == Mark::SETTLED || mark != Mark::NEW && how == Settling::Provisionally {
            return;
        }
        if !has_room(0) {
            return make_room(0, &mut || self.visit(term));
        }
        let is_given =
            term.annotation().is_none() || mark == Mark::PROVISIONAL && how == Settling::Correcting;
        if is_given {
            *term.annotation_mut() = (self.1)();
        }
        term.visit_children_mut(self);
        term.set_mark(match how {
            Settling::Provisionally if is_given => Mark::PROVISIONAL,
            Settling::Provisionally => Mark::VISITED,
            Settling::Finally | Settling::Correcting => Mark::SETTLED,
        });
    }
}

impl<L: Language, S: Sort> Fix<L, S> {
    #[inline(always)]
    pub(crate) fn is_settled(&self) -> bool {
        self.0.mark() == Mark::SETTLED
    }

    /// Sets the mark of the top node only. What the mark says about the nodes below must already be true.
    #[inline(always)]
    pub(crate) fn set_mark(&mut self, mark: usize) {
        self.0.set_mark(mark);
    }

    /// Copies the mark of `original` to its clone, so that a pass does not take the clone for a new node and
    /// annotate it.
    #[inline(always)]
    pub(super) fn settle_like(&mut self, original: &Self) {
        self.0.set_mark(original.0.mark());
    }

    pub(crate) fn progress(&self) -> Progress {
        match self.0.mark() {
            Mark::NEW => Progress::New,
            Mark::SETTLED if self.annotation().is_some() => Progress::Annotated,
            Mark::SETTLED => Progress::Bare,
            _ => Progress::Provisional,
        }
    }

    /// Annotates a term that replaces a node. The top node and each new node below it get the result of
    /// `annotation`, unless they have an annotation already.
    #[inline]
    pub(crate) fn settle(
        &mut self,
        how: Settling,
        annotation: &mut dyn FnMut() -> Option<L::Annotation>,
    ) {
        if self.is_settled() && self.annotation().is_none() {
            *self.annotation_mut() = annotation();
        }
        Settle::<L>(how, annotation).visit(self);
    }

    /// Returns whether a node that is about to be replaced is *old*, which means that no handler has just
    /// built it. If so, this settles it and its children, so that none of them is later taken for a new node.
    #[inline(always)]
    pub(crate) fn prepare_to_replace(&mut self, has_annotation: bool) -> bool {
        let is_old = self.is_settled() || has_annotation;
        if is_old {
            L::IsAnnotated::then(|| Settle::<L>(Settling::Finally, &mut || None).visit(self));
        }
        is_old
    }
}
