//! The rows that `cases![..]` is made of: a `Coproduct` of two rows, and `Empty`.

use core::marker::PhantomData;

use super::Row;
use super::routing::{Absent, Branch, Routing};
use crate::case::family::Family;
use crate::case::functor::{Functor, Mapper, Visitor, VisitorMut};
use crate::case::info::{CaseInfo, Listing};
use crate::case::sort::{Expr, SortFilter};
use crate::case::sort_set::SortSet;
use crate::type_level::access::{Access, Exclusive, Owned, Shared};
use crate::type_level::id::Id;
use crate::type_level::never::Void;
use crate::type_level::search::Witness;
use crate::type_level::witness::Nope;
use crate::type_level::wording::Tally;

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

// These two enums take rows as parameters, and not the types of their nodes. The type of every node names the
// whole language, so an enum over node types would have a name quadratic in the size of the language, and
// debug info spells that name out.
pub enum Node2<A: Row, B: Row, F: Family> {
    Left(A::With<F>),
    Right(B::With<F>),
}

pub enum Cases2<'a, A: Row + 'a, B: Row + 'a, Ac: Access, F: Family + 'a> {
    Left(A::View<'a, Ac, F>),
    Right(B::View<'a, Ac, F>),
}

impl<A: Row, B: Row> Functor for Coproduct<A, B> {
    type With<F: Family> = Node2<A, B, F>;

    #[inline]
    fn __map<F: Family, G: Family, M: Mapper<F, G>>(
        node: Node2<A, B, F>,
        mapper: &mut M,
    ) -> Node2<A, B, G> {
        match node {
            Node2::Left(node) => Node2::Left(A::__map(node, mapper)),
            Node2::Right(node) => Node2::Right(B::__map(node, mapper)),
        }
    }

    #[inline]
    fn __visit<'a, F: Family + 'a, V: Visitor<'a, F>>(node: &'a Node2<A, B, F>, visitor: &mut V)
    where
        Self: 'a,
    {
        match node {
            Node2::Left(node) => A::__visit(node, visitor),
            Node2::Right(node) => B::__visit(node, visitor),
        }
    }

    #[inline]
    fn __visit_mut<F: Family, V: VisitorMut<F>>(node: &mut Node2<A, B, F>, visitor: &mut V) {
        match node {
            Node2::Left(node) => A::__visit_mut(node, visitor),
            Node2::Right(node) => B::__visit_mut(node, visitor),
        }
    }
}

impl<A: Row, B: Row> Row for Coproduct<A, B> {
    const SLOTS: usize = A::SLOTS + B::SLOTS;
    const LISTING: &'static Listing = &Listing::Both(A::LISTING, B::LISTING);

    type View<'a, Ac: Access, F: Family + 'a>
        = Cases2<'a, A, B, Ac, F>
    where
        Self: 'a;

    // Into f (g :+: h) = Ifi (Into f g) (Into f h)
    type Find<I: Id> = <A::Find<I> as Witness>::Join<B::Find<I>>;
    type Tree = Coproduct<A::Tree, B::Tree>;
    type Without<Mask: Row> = Coproduct<A::Without<Mask>, B::Without<Mask>>;
    type Route<Op: Routing> = Branch<Op>;
    type Sorts<Known: SortSet> = B::Sorts<A::Sorts<Known>>;
    type Count<Filter: SortFilter, Known: Tally> = B::Count<Filter, A::Count<Filter, Known>>;
    type Sole = Empty;
    type Home = Expr;

    #[inline]
    fn view<'a, F: Family + 'a>(node: Self::With<F>) -> Self::View<'a, Owned, F>
    where
        Self: 'a,
    {
        match node {
            Node2::Left(node) => Cases2::Left(A::view(node)),
            Node2::Right(node) => Cases2::Right(B::view(node)),
        }
    }

    #[inline]
    fn view_ref<'a, F: Family + 'a>(node: &'a Self::With<F>) -> Self::View<'a, Shared, F>
    where
        Self: 'a,
    {
        match node {
            Node2::Left(node) => Cases2::Left(A::view_ref(node)),
            Node2::Right(node) => Cases2::Right(B::view_ref(node)),
        }
    }

    #[inline]
    fn view_mut<'a, F: Family + 'a>(node: &'a mut Self::With<F>) -> Self::View<'a, Exclusive, F>
    where
        Self: 'a,
    {
        match node {
            Node2::Left(node) => Cases2::Left(A::view_mut(node)),
            Node2::Right(node) => Cases2::Right(B::view_mut(node)),
        }
    }

    #[inline]
    fn unview<'a, F: Family + 'a>(view: Self::View<'a, Owned, F>) -> Self::With<F>
    where
        Self: 'a,
    {
        match view {
            Cases2::Left(view) => Node2::Left(A::unview(view)),
            Cases2::Right(view) => Node2::Right(B::unview(view)),
        }
    }

    #[inline]
    fn position<F: Family>(node: &Self::With<F>) -> usize {
        match node {
            Node2::Left(node) => A::position(node),
            Node2::Right(node) => A::SLOTS + B::position(node),
        }
    }

    #[inline]
    fn case_at(position: usize) -> &'static CaseInfo {
        match position.checked_sub(A::SLOTS) {
            None => A::case_at(position),
            Some(position) => B::case_at(position),
        }
    }
}

impl Functor for Empty {
    type With<F: Family> = Void;

    fn __map<F: Family, G: Family, M: Mapper<F, G>>(node: Void, _: &mut M) -> Void {
        node
    }
}

impl Row for Empty {
    const SLOTS: usize = 0;
    const LISTING: &'static Listing = &Listing::None;

    // Even a borrowed view is `Void` and not `&Void`, so that a `match` needs no arm for it.
    type View<'a, A: Access, F: Family + 'a> = Void;

    type Find<I: Id> = Nope;
    type Tree = Self;
    type Without<Mask: Row> = Self;
    type Route<Op: Routing> = Absent;
    type Sorts<Known: SortSet> = Known;
    type Count<Filter: SortFilter, Known: Tally> = Known;
    type Sole = Self;
    type Home = Expr;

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

    fn position<F: Family>(node: &Void) -> usize {
        match *node {}
    }

    fn case_at(_: usize) -> &'static CaseInfo {
        Self::INFO
    }
}
