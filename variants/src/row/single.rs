//! A case is the row of that one case.

use core::ops::ControlFlow;

use super::access::Access;
use super::dispatch::{Absent, Routing};
use super::witness::{IfFound, Nope, Refl, Witness};
use super::{Empty, Find, Row};
use crate::case::{Case, CaseInfo, Mapper, Visitor, VisitorMut};
use crate::identity::choice::Bool;
use crate::identity::id::Id;
use crate::identity::sort::Family;
use crate::identity::sort_set::SortSet;

#[diagnostic::do_not_recommend]
impl<C: Case> Row for C {
    type Node<F: Family> = C::With<F>;
    type View<'a, A: Access, F: Family + 'a>
        = A::Of<'a, C::With<F>>
    where
        Self: 'a;

    // Into f f = Refl; Into f g = Nope
    type Find<I: Id> = <I::Equals<C::Id> as Bool>::IfWitness<Refl, Nope>;
    type Tree<Except: Row> = <<Find<Except, C> as Witness>::Found as Bool>::IfRow<Empty, C>;
    type Route<Op: Routing, Except: Row> = Except::Unless<C, Op::Route<C>>;
    type Unless<Other: Case, Route> = IfFound<Find<Self, Other>, Absent, Route>;
    type Sorts<Known: SortSet> = Known::Insert<C::Sort>;
    type Sole = C;

    #[inline]
    fn view<'a, F: Family + 'a>(node: C::With<F>) -> C::With<F>
    where
        Self: 'a,
    {
        node
    }

    #[inline]
    fn view_ref<'a, F: Family + 'a>(node: &'a C::With<F>) -> &'a C::With<F>
    where
        Self: 'a,
    {
        node
    }

    #[inline]
    fn view_mut<'a, F: Family + 'a>(node: &'a mut C::With<F>) -> &'a mut C::With<F>
    where
        Self: 'a,
    {
        node
    }

    #[inline]
    fn unview<'a, F: Family + 'a>(view: C::With<F>) -> C::With<F>
    where
        Self: 'a,
    {
        view
    }

    #[inline]
    fn try_map<F: Family, G: Family, M: Mapper<F, G>>(
        node: C::With<F>,
        mapper: &mut M,
    ) -> Result<C::With<G>, M::Error> {
        C::__try_map(node, mapper)
    }

    #[inline]
    fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(
        node: &'a C::With<F>,
        visitor: &mut V,
    ) -> ControlFlow<V::Break>
    where
        Self: 'a,
    {
        C::__visit(node, visitor)
    }

    #[inline]
    fn visit_mut<F: Family, V: VisitorMut<F>>(node: &mut C::With<F>, visitor: &mut V) {
        C::__visit_mut(node, visitor);
    }

    #[inline]
    fn case<F: Family>(_: &C::With<F>) -> &'static CaseInfo {
        &const { CaseInfo::of::<C>() }
    }

    fn each_case(f: &mut impl FnMut(CaseInfo)) {
        f(CaseInfo::of::<C>());
    }
}
