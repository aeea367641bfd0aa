//! The row of one flat enum, whose variants a table lists.

use core::marker::PhantomData;

use super::access::{Access, Exclusive, Owned, Shared};
use super::align::{TableMaps, Unchanged};
use super::call::{Consuming, Copying, Reading, TableCalls, Zipping};
use super::case::{CaseInfo, Functor, Mapper, Visitor, VisitorMut};
use super::convert::{Branch, Routing, TableRoutes, Viewing};
use super::hints::{FindByHint, Hints};
use super::identity::id::Id;
use super::identity::sort::{Expr, Family, Sort, SortFilter};
use super::identity::sort_set::SortSet;
use super::table::{Group, Length, Masked, Table, TreeOf};
use super::tally::Tally;
use super::{Empty, Listing, Row, View};

/// A short name for a table. Types mention the name, so that their size does not grow with it.
pub trait Layout {
    type Sort: Sort;
    type Table: Table;
    /// For a long table, where each entry would be if they were ordered by name.
    type Ranks;
    type Hints: Hints;
}

/// The layout of an enum that no term stores, such as that of a match's arms.
pub struct Unnamed<T>(PhantomData<T>);

impl<T: Table> Layout for Unnamed<T> {
    type Sort = Expr;
    type Table = T;
    type Ranks = ();
    type Hints = ();
}

impl<X: Layout, Mask: Row> Layout for Masked<X, Mask> {
    type Sort = X::Sort;
    type Table = Masked<X::Table, Mask>;
    type Ranks = ();
    type Hints = X::Hints;
}

pub struct Flat<W, X>(PhantomData<(W, X)>);

/// The two enums of one width, and each `match` over all of their variants.
pub trait Width: 'static {
    type Node<X: Layout, F: Family>;
    type View<'a, X: Layout + 'a, A: Access, F: Family + 'a>;

    fn position<X: Layout, F: Family>(node: &Self::Node<X, F>) -> usize;
    fn view<'a, X: Layout + 'a, F: Family + 'a>(
        node: Self::Node<X, F>,
    ) -> Self::View<'a, X, Owned, F>;
    fn view_ref<'a, X: Layout + 'a, F: Family + 'a>(
        node: &'a Self::Node<X, F>,
    ) -> Self::View<'a, X, Shared, F>;
    fn view_mut<'a, X: Layout + 'a, F: Family + 'a>(
        node: &'a mut Self::Node<X, F>,
    ) -> Self::View<'a, X, Exclusive, F>;
    fn unview<'a, X: Layout + 'a, F: Family + 'a>(
        view: Self::View<'a, X, Owned, F>,
    ) -> Self::Node<X, F>;
    fn visit<'a, X: Layout + 'a, F: Family + 'a, V: Visitor<'a, F>>(
        node: &'a Self::Node<X, F>,
        visitor: &mut V,
    );
    fn visit_mut<X: Layout, F: Family, V: VisitorMut<F>>(
        node: &mut Self::Node<X, F>,
        visitor: &mut V,
    );
    fn map<
        X: Layout,
        Y: Layout,
        F: Family,
        G: Family,
        M,
        T: TableMaps<X::Table, Y::Table, F, G, M>,
    >(
        node: Self::Node<X, F>,
        mapper: &mut M,
    ) -> Self::Node<Y, G>;
    fn consume<X: Layout, F: Family, C, Out, T: TableCalls<Consuming<F, C, Out>, X::Table>>(
        node: Self::Node<X, F>,
        context: &mut C,
    ) -> Out;
    fn read<X: Layout, F: Family, C, Out, T: TableCalls<Reading<F, C, Out>, X::Table>>(
        node: &Self::Node<X, F>,
        context: C,
    ) -> Out;
    fn copy<X: Layout, F: Family, T: TableCalls<Copying<F>, X::Table>>(
        node: &Self::Node<X, F>,
    ) -> Self::Node<X, F>;
    fn zip<X: Layout, F: Family, Out, T: TableCalls<Zipping<F, Out>, X::Table>>(
        left: &Self::Node<X, F>,
        right: &Self::Node<X, F>,
    ) -> Out;
    fn convert<
        'a,
        X: Layout + 'a,
        To: Row + 'a,
        A: Access,
        F: Family + 'a,
        T: TableRoutes<X::Table, To>,
    >(
        view: Self::View<'a, X, A, F>,
        viewing: Viewing<'a, A, F>,
    ) -> View<'a, A, F, To>;
}

impl<W: Width, X: Layout> Functor for Flat<W, X> {
    type With<F: Family> = W::Node<X, F>;

    #[inline]
    fn __map<F: Family, G: Family, M: Mapper<F, G>>(
        node: W::Node<X, F>,
        mapper: &mut M,
    ) -> W::Node<X, G> {
        W::map::<X, X, F, G, M, Unchanged>(node, mapper)
    }

    #[inline]
    fn __visit<'a, F: Family + 'a, V: Visitor<'a, F>>(node: &'a W::Node<X, F>, visitor: &mut V)
    where
        Self: 'a,
    {
        W::visit(node, visitor);
    }

    #[inline]
    fn __visit_mut<F: Family, V: VisitorMut<F>>(node: &mut W::Node<X, F>, visitor: &mut V) {
        W::visit_mut(node, visitor);
    }
}

impl<W: Width, X: Layout> Row for Flat<W, X> {
    const SLOTS: usize = match <X::Table as Table>::Len::VALUE {
        1 => <<X::Table as Table>::G0 as Group>::Len::VALUE,
        groups => 16 * groups,
    };
    const LISTING: &'static Listing = Self::Tree::LISTING;

    type View<'a, A: Access, F: Family + 'a>
        = W::View<'a, X, A, F>
    where
        Self: 'a;

    type Find<I: Id> = FindByHint<X::Hints, X::Table, I>;
    type Tree = TreeOf<X::Table>;
    type Without<Mask: Row> = Flat<W, Masked<X, Mask>>;
    type Route<Op: Routing> = Op::OfSort<X::Sort, Branch<Op>>;
    type Sorts<Known: SortSet> = Known::Insert<X::Sort>;
    type Count<Filter: SortFilter, Known: Tally> = <Self::Tree as Row>::Count<Filter, Known>;
    type Sole = Empty;
    type Home = Expr;

    #[inline]
    fn view<'a, F: Family + 'a>(node: W::Node<X, F>) -> W::View<'a, X, Owned, F>
    where
        Self: 'a,
    {
        W::view(node)
    }

    #[inline]
    fn view_ref<'a, F: Family + 'a>(node: &'a W::Node<X, F>) -> W::View<'a, X, Shared, F>
    where
        Self: 'a,
    {
        W::view_ref(node)
    }

    #[inline]
    fn view_mut<'a, F: Family + 'a>(node: &'a mut W::Node<X, F>) -> W::View<'a, X, Exclusive, F>
    where
        Self: 'a,
    {
        W::view_mut(node)
    }

    #[inline]
    fn unview<'a, F: Family + 'a>(view: W::View<'a, X, Owned, F>) -> W::Node<X, F>
    where
        Self: 'a,
    {
        W::unview(view)
    }

    #[inline]
    fn position<F: Family>(node: &W::Node<X, F>) -> usize {
        W::position(node)
    }

    #[inline]
    fn case_at(position: usize) -> &'static CaseInfo {
        let groups = const { &X::Table::INFO };
        groups[position / 16][position % 16]
    }
}
