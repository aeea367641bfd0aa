//! A row that keeps another's representation but has some of its cases ruled out.

use core::marker::PhantomData;
use core::ops::ControlFlow;

use super::access::{Access, Exclusive, Owned, Shared};
use super::dispatch::{Absent, Branch, Routing};
use super::witness::{IfFound, Nope, Path, Projected, Unmasked, Witness};
use super::{Coproduct, Empty, Find, Node, Row, Tree, View};
use crate::case::{Case, CaseInfo, Mapper, Visitor, VisitorMut};
use crate::identity::choice::Bool;
use crate::identity::id::Id;
use crate::identity::sort::Family;
use crate::identity::sort_set::SortSet;

pub struct Masked<R, Mask>(PhantomData<(R, Mask)>);

impl<R: Row, Mask: Row> Row for Masked<R, Mask> {
    type Node<F: Family> = R::Node<F>;
    type View<'a, A: Access, F: Family + 'a>
        = R::View<'a, A, F>
    where
        Self: 'a;

    // find i = if i in Mask then Nope else find i R
    type Find<I: Id> = <<Mask::Find<I> as Witness>::Found as Bool>::IfWitness<
        Nope,
        <R::Find<I> as Witness>::At<Unmasked<R::Find<I>>>,
    >;
    type Tree<Except: Row> = R::Tree<Coproduct<Mask, Except>>;
    type Route<Op: Routing, Except: Row> = Branch<Op, Except>;
    type Unless<Other: Case, Route> = IfFound<Find<Self, Other>, Absent, Route>;
    type Sorts<Known: SortSet> = R::Sorts<Known>;
    type Sole = Empty;

    #[inline]
    fn view<'a, F: Family + 'a>(node: R::Node<F>) -> R::View<'a, Owned, F>
    where
        Self: 'a,
    {
        R::view(node)
    }

    #[inline]
    fn view_ref<'a, F: Family + 'a>(node: &'a R::Node<F>) -> R::View<'a, Shared, F>
    where
        Self: 'a,
    {
        R::view_ref(node)
    }

    #[inline]
    fn view_mut<'a, F: Family + 'a>(node: &'a mut R::Node<F>) -> R::View<'a, Exclusive, F>
    where
        Self: 'a,
    {
        R::view_mut(node)
    }

    #[inline]
    fn unview<'a, F: Family + 'a>(view: R::View<'a, Owned, F>) -> R::Node<F>
    where
        Self: 'a,
    {
        R::unview(view)
    }

    #[inline]
    fn try_map<F: Family, G: Family, M: Mapper<F, G>>(
        node: R::Node<F>,
        mapper: &mut M,
    ) -> Result<R::Node<G>, M::Error> {
        R::try_map(node, mapper)
    }

    #[inline]
    fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(
        node: &'a R::Node<F>,
        visitor: &mut V,
    ) -> ControlFlow<V::Break>
    where
        Self: 'a,
    {
        R::visit(node, visitor)
    }

    #[inline]
    fn visit_mut<F: Family, V: VisitorMut<F>>(node: &mut R::Node<F>, visitor: &mut V) {
        R::visit_mut(node, visitor);
    }

    #[inline]
    fn case<F: Family>(node: &R::Node<F>) -> &'static CaseInfo {
        R::case(node)
    }

    fn each_case(f: &mut impl FnMut(CaseInfo)) {
        Tree::<Self>::each_case(f);
    }
}

impl<R: Row, Mask: Row, P: Path<R>> Path<Masked<R, Mask>> for Unmasked<P> {
    type Target = P::Target;

    #[inline]
    fn inject<F: Family>(node: Node<F, P::Target>) -> Node<F, R> {
        P::inject(node)
    }

    #[inline]
    fn inject_view<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, P::Target>,
    ) -> View<'a, A, F, R>
    where
        Masked<R, Mask>: 'a,
    {
        P::inject_view(view)
    }

    #[inline]
    fn project<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, R>,
    ) -> Projected<'a, A, F, P::Target, R>
    where
        Masked<R, Mask>: 'a,
    {
        P::project(view)
    }
}
