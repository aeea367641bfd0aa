//! Reading and changing annotations.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::{Fix, Terms};
use crate::case::{Mapper, VisitorMut};
use crate::identity::sort::Sort;
use crate::language::annotated::Annotated;
use crate::language::parts::Parts;
use crate::language::{Language, Whole};
use crate::row::Row;
use crate::stack::with_stack;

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
    #[inline]
    pub fn annotation(&self) -> Option<&L::Annotation> {
        self.stored().annotation.as_ref()
    }

    /// The annotation of the top node, to set, change or clear.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let mut one: Fix<Annotated<Arith, u32>> = inj(Const(1));
    /// *one.annotation_mut() = Some(7);
    /// assert_eq!(one.annotation(), Some(&7));
    /// ```
    #[inline]
    pub fn annotation_mut(&mut self) -> &mut Option<L::Annotation> {
        &mut self.stored_mut().annotation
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
        Reannotate(|annotation| Some(f(annotation)), PhantomData).term(self)
    }

    /// The same tree, without room for annotations.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let one: Fix<Annotated<Arith, u32>> = inj(Const(1)).annotated(7);
    /// let plain: Fix<Arith> = one.strip_annotations();
    /// ```
    pub fn strip_annotations(self) -> Fix<L::Stripped, S> {
        Reannotate(|_| None, PhantomData).term(self)
    }

    /// Gives `annotation` to the nodes at the top that have none. It stops at those that have one,
    /// so that a pass visits each node that it builds once.
    pub(crate) fn fill_annotations(&mut self, annotation: &L::Annotation) {
        let stored = self.stored_mut();
        if stored.annotation.is_none() {
            stored.annotation = Some(annotation.clone());
            with_stack(|| {
                L::Parts::visit_mut::<S, Terms<L>, _>(&mut stored.node, &mut Fill(annotation))
            });
        }
    }
}

struct Fill<'a, A>(&'a A);

impl<L: Language> VisitorMut<Terms<L>> for Fill<'_, L::Annotation> {
    fn visit<S: Sort>(&mut self, child: &mut Fix<L, S>) {
        child.fill_annotations(self.0);
    }
}

struct Reannotate<F, L, M>(F, PhantomData<(L, M)>);

impl<F, L: Language, M: Language<Parts = L::Parts>> Reannotate<F, L, M>
where
    F: FnMut(L::Annotation) -> Option<M::Annotation>,
{
    fn term<S: Sort>(&mut self, term: Fix<L, S>) -> Fix<M, S> {
        with_stack(|| {
            let (node, annotation, spare) = term.open();
            let annotation = annotation.and_then(&mut self.0);
            let Ok(node) = Whole::<L>::try_map(node, self);
            Fix::refill(spare, node, annotation)
        })
    }
}

impl<F, L: Language, M: Language<Parts = L::Parts>> Mapper<Terms<L>, Terms<M>>
    for Reannotate<F, L, M>
where
    F: FnMut(L::Annotation) -> Option<M::Annotation>,
{
    type Error = Infallible;

    fn map<S: Sort>(&mut self, child: Fix<L, S>) -> Result<Fix<M, S>, Infallible> {
        Ok(self.term(child))
    }
}
