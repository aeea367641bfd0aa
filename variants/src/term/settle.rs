//! Giving annotations to the nodes that a handler or a rule has built.
//!
//! A node is *settled* once it has had its chance of an annotation. What a handler returns is searched
//! only down to the settled nodes, since the nodes above those are the ones that it has built.

use super::mark::Mark;
use super::{Fix, Terms};
use crate::case::functor::VisitorMut;
use crate::case::sort::Sort;
use crate::language::Language;
use crate::stack::{has_room, make_room};
use crate::type_level::bool::Bool;

/// How far the annotation of a term has come. A node can take what it becomes as far as it is itself.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Progress {
    New,
    Provisional,
    /// Settled, and without an annotation at the top.
    Bare,
    Annotated,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Settling {
    Finally,
    /// As `Finally`, and provisional annotations are replaced.
    Correcting,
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

    /// The caller knows that the children are as the mark says.
    #[inline(always)]
    pub(crate) fn set_mark(&mut self, mark: usize) {
        self.0.set_mark(mark);
    }

    /// Copies the mark too, so that a pass does not take a clone for a new node and annotate it.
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

    /// Annotates a term that replaces a node. Its top, and each new node in it, gets what `annotation`
    /// gives, unless it has an annotation.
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

    /// Says whether a node that is about to be replaced is *old*: one that no handler has just built.
    /// If so, this settles its children, so that none is taken for a new one.
    #[inline(always)]
    pub(crate) fn prepare_to_replace(&mut self, has_annotation: bool) -> bool {
        let is_old = self.is_settled() || has_annotation;
        if is_old {
            L::IsAnnotated::then(|| Settle::<L>(Settling::Finally, &mut || None).visit(self));
        }
        is_old
    }
}
