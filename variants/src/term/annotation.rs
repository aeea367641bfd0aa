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

// A pass must tell the nodes that a handler built from those that were there before. So a node is
// *settled* once it, and everything in it, has had its chance of an annotation.
impl<L: Language, S: Sort> Fix<L, S> {
    #[inline(always)]
    pub(crate) fn is_settled(&self) -> bool {
        self.0.is_marked()
    }

    /// The caller knows that the children are settled.
    #[inline(always)]
    pub(crate) fn mark_settled(&mut self) {
        self.0.set_mark(true);
    }

    /// A copy of a node that a pass has carried is no more newly built than that node.
    #[inline(always)]
    pub(super) fn settle_like(&mut self, original: &Self) {
        if const { <L::IsAnnotated as Bool>::VALUE } && original.is_settled() {
            self.mark_settled();
        }
    }

    /// Settles the term, which replaces a node. Its top, and each node in it that was not settled,
    /// gets what `annotation` gives, unless it has an annotation.
    #[inline]
    pub(crate) fn settle(&mut self, annotation: &mut dyn FnMut() -> Option<L::Annotation>) {
        if self.is_settled() && self.annotation().is_none() {
            *self.annotation_mut() = annotation();
        }
        Settle::<L>(annotation).visit(self);
    }
}

/// What is known of a node whose replacement is to be annotated.
pub(crate) struct Origin<A> {
    pub(crate) annotation: Option<A>,
    /// If not, a handler further out has just built the node, and will annotate what it becomes.
    pub(crate) is_old: bool,
}

impl<L: Language, S: Sort> Fix<L, S> {
    /// Settles the children of a node that has `annotation`, so that none is taken for a new one.
    #[inline(always)]
    pub(crate) fn origin(&mut self, annotation: Option<L::Annotation>) -> Origin<L::Annotation> {
        let is_old = self.prepare_to_replace(annotation.is_some());
        Origin { annotation, is_old }
    }

    /// As [`origin`](Self::origin), which returns only whether the node is old.
    #[inline(always)]
    pub(crate) fn prepare_to_replace(&mut self, has_annotation: bool) -> bool {
        let is_old = self.is_settled() || has_annotation;
        if is_old {
            L::IsAnnotated::then(|| Settle::<L>(&mut || None).visit(self));
        }
        is_old
    }
}

struct Settle<'f, L: Language>(&'f mut dyn FnMut() -> Option<L::Annotation>);

impl<L: Language> VisitorMut<Terms<L>> for Settle<'_, L> {
    fn visit<S: Sort>(&mut self, term: &mut Fix<L, S>) {
        if term.is_settled() {
        } else if has_room(0) {
            if term.annotation().is_none() {
                *term.annotation_mut() = (self.0)();
            }
            term.visit_children_mut(self);
            term.mark_settled();
        } else {
            make_room(0, &mut || self.visit(term));
        }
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
