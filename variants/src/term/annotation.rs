//! Reading and changing annotations.

use core::marker::PhantomData;

use super::build_time::Shells;
use super::mark::Mark;
use super::{Fix, Terms};
use crate::case::functor::{Functor, Mapper};
use crate::case::sort::Sort;
use crate::language::annotated::Annotated;
use crate::language::{Language, RowOf};
use crate::stack::with_frame;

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
