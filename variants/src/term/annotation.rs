//! Reading and changing annotations.

use core::marker::PhantomData;

use super::shell::Shells;
use super::{Fix, Terms};
use crate::language::annotated::Annotated;
use crate::language::{Language, RowOf};
use crate::row::case::{Functor, Mapper, VisitorMut};
use crate::row::identity::choice::Bool;
use crate::row::identity::sort::Sort;
use crate::stack::{has_room, make_room, with_frame};

impl<L: Language, S: Sort> Fix<L, S> {
    /// The annotation of the top node. A node from [`inj`](crate::inj) has none until it is given
    /// one, by hand or by a pass.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let one: Fix<Annotated<Arith, u32>> = inj(Const(1));
    /// assert_eq!(one.annotation(), None);
    /// assert_eq!(one.annotated(7).annotation(), Some(&7));
    /// ```
    #[inline(always)]
    pub fn annotation(&self) -> Option<&L::Annotation> {
        self.0.get().annotation.as_ref()
    }

    /// The annotation of the top node, to set, change or clear.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let mut one: Fix<Annotated<Arith, u32>> = inj(Const(1));
    /// *one.annotation_mut() = Some(7);
    /// assert_eq!(one.annotation(), Some(&7));
    /// ```
    #[inline(always)]
    pub fn annotation_mut(&mut self) -> &mut Option<L::Annotation> {
        if self.0.mark() == Mark::PROVISIONAL {
            self.0.set_mark(Mark::VISITED);
        }
        &mut self.0.get_mut().annotation
    }

    /// Sets the annotation of the top node.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let one: Fix<Annotated<Arith, u32>> = inj(Const(1)).annotated(7);
    /// assert_eq!(one.annotation(), Some(&7));
    /// ```
    #[inline]
    #[must_use]
    pub fn annotated(mut self, annotation: L::Annotation) -> Self {
        *self.annotation_mut() = Some(annotation);
        self
    }

    /// Applies `f` to every annotation, parents first.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let one: Fix<Annotated<Arith, u32>> = inj(Const(1)).annotated(7);
    /// let one: Fix<Annotated<Arith, String>> = one.map_annotations(|line| format!("line {line}"));
    /// assert_eq!(one.annotation().unwrap(), "line 7");
    /// ```
    pub fn map_annotations<B: Clone>(
        self,
        mut f: impl FnMut(L::Annotation) -> B,
    ) -> Fix<Annotated<L::Unwrapped, B>, S> {
        Reannotate(|annotation| Some(f(annotation)), PhantomData).map(self)
    }

    /// The same tree, without room for annotations.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let one: Fix<Annotated<Arith, u32>> = inj(Const(1)).annotated(7);
    /// let plain: Fix<Arith> = one.strip_annotations();
    /// ```
    pub fn strip_annotations(self) -> Fix<L::Stripped, S> {
        Reannotate(|_| None, PhantomData).map(self)
    }
}

/// What a term's pointer says of its node, so that a pass can tell the nodes that a handler has built
/// from those that were there before.
pub(crate) struct Mark;

impl Mark {
    /// No pass has seen the node since it was built or edited.
    pub(crate) const NEW: usize = 0;
    /// The node, and everything in it, has had its chance of an annotation.
    pub(crate) const SETTLED: usize = 1;
    /// `#[annotate]` made the node's annotation from none. If the node was built by a handler further
    /// out, it gets a better one when that handler returns.
    pub(crate) const PROVISIONAL: usize = 2;
    /// The node's annotation is its own, but some below it may be provisional.
    pub(crate) const VISITED: usize = 3;
}

/// How far the annotation of a term has come. A node can take what it becomes as far as it is itself.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Progress {
    New,
    Provisional,
    /// Settled, and without an annotation at the top.
    Bare,
    Annotated,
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

struct Reannotate<F, L, M>(F, PhantomData<(L, M)>);

impl<F, L: Language, M: Language<Parts = L::Parts>> Mapper<Terms<L>, Terms<M>>
    for Reannotate<F, L, M>
where
    F: FnMut(L::Annotation) -> Option<M::Annotation>,
{
    fn map<S: Sort>(&mut self, term: Fix<L, S>) -> Fix<M, S> {
        with_frame::<(Terms<L>, Terms<M>), _>(|| {
            let (node, annotation, shell) = L::open(term);
            let annotation = annotation.and_then(&mut self.0);
            M::refill(shell, RowOf::<L, S>::__map(node, self), annotation)
        })
    }
}
