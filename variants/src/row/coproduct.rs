//! The two structural rows.

use core::marker::PhantomData;
use core::ops::ControlFlow;

use super::access::{Access, Exclusive, Owned, Shared};
use super::dispatch::{Absent, Branch, Routing};
use super::witness::{IfFound, Nope, Witness};
use super::{Find, Row};
use crate::case::{Case, CaseInfo, Mapper, Visitor, VisitorMut};
use crate::identity::choice::Void;
use crate::identity::id::Id;
use crate::identity::sort::Family;
use crate::identity::sort_set::SortSet;

/// The row with the cases of `A` and those of `B`: the paper's `f :+: g`.
///
/// It is only ever a type. No program can tell one nesting of the same cases from another, and
/// [`cases![..]`](crate::cases!) writes a nesting for you.
///
/// ```
#[doc = example_cases!()]
/// let left: Fix<Coproduct<Const, Plus>> = one_plus_two();
/// let right: Fix<Coproduct<Plus, Const>> = one_plus_two();
/// assert_eq!(left.embed(), right);
/// ```
pub struct Coproduct<A, B>(PhantomData<(A, B)>);

/// The row without cases, also spelled `cases![]`.
///
/// ```
#[doc = example_cases!()]
/// fn absurd(term: Fix<Minus<Const, Const>>) -> Fix<variants::Empty> {
///     term
/// }
/// ```
pub enum Empty {}

// These take rows as parameters, and not their nodes. Every node's type names the whole language,
// so the name of a sum of nodes, which debug info spells out, would be quadratic in its size.
pub enum Node2<A: Row, B: Row, F: Family> {
    Left(A::Node<F>),
    Right(B::Node<F>),
}

pub enum Cases2<'a, A: Row + 'a, B: Row + 'a, Ac: Access, F: Family + 'a> {
    Left(A::View<'a, Ac, F>),
    Right(B::View<'a, Ac, F>),
}

impl<A: Row, B: Row> Row for Coproduct<A, B> {
    type Node<F: Family> = Node2<A, B, F>;
    type View<'a, Ac: Access, F: Family + 'a>
        = Cases2<'a, A, B, Ac, F>
    where
        Self: 'a;

    // Into f (g :+: h) = Ifi (Into f g) (Into f h)
    type Find<I: Id> = <A::Find<I> as Witness>::Join<B::Find<I>>;
    type Tree<Except: Row> = Coproduct<A::Tree<Except>, B::Tree<Except>>;
    type Route<Op: Routing, Except: Row> = Branch<Op, Except>;
    type Unless<Other: Case, Route> = IfFound<Find<Self, Other>, Absent, Route>;
    type Sorts<Known: SortSet> = B::Sorts<A::Sorts<Known>>;
    type Sole = Empty;

    #[inline]
    fn view<'a, F: Family + 'a>(node: Self::Node<F>) -> Self::View<'a, Owned, F>
    where
        Self: 'a,
    {
        match node {
            Node2::Left(node) => Cases2::Left(A::view(node)),
            Node2::Right(node) => Cases2::Right(B::view(node)),
        }
    }

    #[inline]
    fn view_ref<'a, F: Family + 'a>(node: &'a Self::Node<F>) -> Self::View<'a, Shared, F>
    where
        Self: 'a,
    {
        match node {
            Node2::Left(node) => Cases2::Left(A::view_ref(node)),
            Node2::Right(node) => Cases2::Right(B::view_ref(node)),
        }
    }

    #[inline]
    fn view_mut<'a, F: Family + 'a>(node: &'a mut Self::Node<F>) -> Self::View<'a, Exclusive, F>
    where
        Self: 'a,
    {
        match node {
            Node2::Left(node) => Cases2::Left(A::view_mut(node)),
            Node2::Right(node) => Cases2::Right(B::view_mut(node)),
        }
    }

    #[inline]
    fn unview<'a, F: Family + 'a>(view: Self::View<'a, Owned, F>) -> Self::Node<F>
    where
        Self: 'a,
    {
        match view {
            Cases2::Left(view) => Node2::Left(A::unview(view)),
            Cases2::Right(view) => Node2::Right(B::unview(view)),
        }
    }

    #[inline]
    fn try_map<F: Family, G: Family, M: Mapper<F, G>>(
        node: Self::Node<F>,
        mapper: &mut M,
    ) -> Result<Self::Node<G>, M::Error> {
        match node {
            Node2::Left(node) => A::try_map(node, mapper).map(Node2::Left),
            Node2::Right(node) => B::try_map(node, mapper).map(Node2::Right),
        }
    }

    #[inline]
    fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(
        node: &'a Self::Node<F>,
        visitor: &mut V,
    ) -> ControlFlow<V::Break>
    where
        Self: 'a,
    {
        match node {
            Node2::Left(node) => A::visit(node, visitor),
            Node2::Right(node) => B::visit(node, visitor),
        }
    }

    #[inline]
    fn visit_mut<F: Family, V: VisitorMut<F>>(node: &mut Self::Node<F>, visitor: &mut V) {
        match node {
            Node2::Left(node) => A::visit_mut(node, visitor),
            Node2::Right(node) => B::visit_mut(node, visitor),
        }
    }

    #[inline]
    fn case<F: Family>(node: &Self::Node<F>) -> &'static CaseInfo {
        match node {
            Node2::Left(node) => A::case(node),
            Node2::Right(node) => B::case(node),
        }
    }

    fn each_case(f: &mut impl FnMut(CaseInfo)) {
        A::each_case(f);
        B::each_case(f);
    }
}

impl Row for Empty {
    type Node<F: Family> = Void;
    // Never behind a reference, so that a `match` needs no arm for it.
    type View<'a, A: Access, F: Family + 'a> = Void;

    type Find<I: Id> = Nope;
    type Tree<Except: Row> = Self;
    type Route<Op: Routing, Except: Row> = Absent;
    type Unless<C: Case, Route> = Route;
    type Sorts<Known: SortSet> = Known;
    type Sole = Self;

    fn view<'a, F: Family + 'a>(node: Void) -> Self::View<'a, Owned, F> {
        node
    }

    fn view_ref<'a, F: Family + 'a>(node: &'a Void) -> Void {
        *node
    }

    fn view_mut<'a, F: Family + 'a>(node: &'a mut Void) -> Void {
        *node
    }

    fn unview<'a, F: Family + 'a>(view: Self::View<'a, Owned, F>) -> Void {
        view
    }

    fn try_map<F: Family, G: Family, M: Mapper<F, G>>(
        node: Void,
        _: &mut M,
    ) -> Result<Void, M::Error> {
        match node {}
    }

    fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(
        node: &'a Void,
        _: &mut V,
    ) -> ControlFlow<V::Break> {
        match *node {}
    }

    fn visit_mut<F: Family, V: VisitorMut<F>>(node: &mut Void, _: &mut V) {
        match *node {}
    }

    fn case<F: Family>(node: &Void) -> &'static CaseInfo {
        match *node {}
    }

    fn each_case(_: &mut impl FnMut(CaseInfo)) {}
}
