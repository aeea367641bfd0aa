//! The row of one flat enum, whose variants a table lists.
#![expect(clippy::manual_ok_err, reason = "`ok` would be compiled for each case")]

use alloc::boxed::Box;
use core::marker::PhantomData;

use super::access::{Access, Exclusive, Owned, Shared};
use super::align::{TableMaps, Unchanged};
use super::call::{Consuming, Copying, Reading, TableCalls, Verdict, Zipping};
use super::case::{CaseInfo, Functor, Mapper, Visitor, VisitorMut};
use super::contents::{Contents, Held, NodesOf, ViewsOf};
use super::convert::{Branch, Routing};
use super::forward::{Editing, Forward, TableLends, TableLendsMut, TableTurns, TableVisits};
use super::hints::{FindByHint, Hints};
use super::identity::id::Id;
use super::identity::sort::{Expr, Family, Sort, SortFilter};
use super::identity::sort_set::SortSet;
use super::table::{Group, Index, Length, Masked, Table, TreeOf};
use super::tally::Tally;
use super::witness::{Path, Projected, Slot, impl_path};
use super::{Empty, Listing, Node, Row, View};
use crate::pointer::{Spare, Stored};

/// A short name for a table. Types mention the name, so that their size does not grow with it.
pub trait Layout {
    type Sort: Sort;
    type Table: Table;
    /// For a long table, where each entry would be if they were ordered by name.
    type Ranks;
    /// The table in that order.
    type Ordered: Table;
    type Hints: Hints;
}

/// The layout of an enum that no term stores, such as that of a match's arms.
pub struct Unnamed<T>(PhantomData<T>);

impl<T: Table> Layout for Unnamed<T> {
    type Sort = Expr;
    type Table = T;
    type Ranks = ();
    type Ordered = ();
    type Hints = ();
}

impl<X: Layout, Mask: Row> Layout for Masked<X, Mask> {
    type Sort = X::Sort;
    type Table = Masked<X::Table, Mask>;
    type Ranks = ();
    type Ordered = ();
    type Hints = X::Hints;
}

pub struct Flat<W, X>(PhantomData<(W, X)>);

/// The enum of one width, and each `match` over all of its variants. An arm calls its entry of the table `T`.
pub trait Width: Sized + 'static {
    type Sum<A: Contents>;

    fn position<A: Contents>(sum: &Self::Sum<A>) -> usize;
    fn turn<A: Contents, B: Contents, T: TableTurns<A, B>>(sum: Self::Sum<A>) -> Self::Sum<B>;
    fn lend<'a, A: Contents + 'a, B: Contents, T: TableLends<'a, A, B>>(
        sum: &'a Self::Sum<A>,
    ) -> Self::Sum<B>;
    fn lend_mut<'a, A: Contents + 'a, B: Contents, T: TableLendsMut<'a, A, B>>(
        sum: &'a mut Self::Sum<A>,
    ) -> Self::Sum<B>;
    fn visit<'a, A: Contents + 'a, V, T: TableVisits<'a, A, V>>(
        sum: &'a Self::Sum<A>,
        visitor: &mut V,
    );
    fn edit<A: Contents, V, T: TableCalls<Editing<V>, A>>(sum: &mut Self::Sum<A>, visitor: &mut V);
    fn map<A: Contents, B: Contents, M, T: TableMaps<A, B, M>>(
        sum: Self::Sum<A>,
        mapper: &mut M,
    ) -> Self::Sum<B>;
    fn consume<A: Contents, F, C, Out, T: TableCalls<Consuming<F, C, Out>, A>>(
        sum: Self::Sum<A>,
        context: &mut C,
    ) -> Out;
    fn read<A: Contents, F, C, Out, T: TableCalls<Reading<F, C, Out>, A>>(
        sum: &Self::Sum<A>,
        context: C,
    ) -> Out;
    fn copy<A: Contents, F, T: TableCalls<Copying<F>, A>>(sum: &Self::Sum<A>) -> Self::Sum<A>;
    fn zip<A: Contents, F, Out: Verdict, T: TableCalls<Zipping<F, Out>, A>>(
        left: &Self::Sum<A>,
        right: &Self::Sum<A>,
    ) -> Out;

    /// [`map`](Self::map) for a node in its box, which loses its annotation.
    #[inline]
    fn map_stored<A: Contents, B: Contents, M, T: TableMaps<A, B, M>, Old, New>(
        stored: Box<Stored<Self::Sum<A>, Old>>,
        mapper: &mut M,
    ) -> Box<Stored<Self::Sum<B>, New>> {
        map_whole::<Self, A, B, M, T, Old, New>(stored, mapper)
    }
}

/// Copies the whole node out of its box and back, however small its case is.
#[inline(always)]
pub(super) fn map_whole<W: Width, A: Contents, B: Contents, M, T: TableMaps<A, B, M>, Old, New>(
    stored: Box<Stored<W::Sum<A>, Old>>,
    mapper: &mut M,
) -> Box<Stored<W::Sum<B>, New>> {
    let (Stored { node, .. }, spare) = Spare::split(stored);
    spare.refill(Stored {
        node: W::map::<A, B, M, T>(node, mapper),
        annotation: None,
    })
}

/// One variant of that enum.
pub trait Variant<G: Index, E: Index>: Width {
    fn inject<A: Contents>(case: Held<A, G, E>) -> Self::Sum<A>;
    fn get<A: Contents>(sum: &Self::Sum<A>) -> Option<&Held<A, G, E>>;
    fn project<A: Contents>(sum: Self::Sum<A>) -> Result<Held<A, G, E>, Self::Sum<A>>;
}

impl_path!([W: Variant<G, E>, X: Layout, G: Index, E: Index] Slot<G, E>: Flat<W, X> => E::Entry<G::Group<X::Table>>, |it| {
    inject: W::inject(it),
    get: W::get(it),
    take: match W::project(it) {
        Ok(case) => Some(case),
        Err(_) => None,
    },
    inject_view: W::inject(it),
    project: W::project(it),
});

impl<W: Width, X: Layout> Functor for Flat<W, X> {
    type With<F: Family> = W::Sum<NodesOf<X, F>>;

    #[inline]
    fn __map<F: Family, G: Family, M: Mapper<F, G>>(
        node: Self::With<F>,
        mapper: &mut M,
    ) -> Self::With<G> {
        W::map::<_, _, M, Unchanged>(node, mapper)
    }

    #[inline]
    fn __visit<'a, F: Family + 'a, V: Visitor<'a, F>>(node: &'a Self::With<F>, visitor: &mut V)
    where
        Self: 'a,
    {
        W::visit::<_, V, Forward>(node, visitor);
    }

    #[inline]
    fn __visit_mut<F: Family, V: VisitorMut<F>>(node: &mut Self::With<F>, visitor: &mut V) {
        W::edit::<_, V, Forward>(node, visitor);
    }
}

impl<W: Width, X: Layout> Row for Flat<W, X> {
    const SLOTS: usize = match <X::Table as Table>::Len::VALUE {
        1 => <<X::Table as Table>::G0 as Group>::Len::VALUE,
        groups => 16 * groups,
    };
    const LISTING: &'static Listing = Self::Tree::LISTING;

    type View<'a, A: Access, F: Family + 'a>
        = W::Sum<ViewsOf<'a, X, A, F>>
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
    fn view<'a, F: Family + 'a>(node: Self::With<F>) -> Self::View<'a, Owned, F>
    where
        Self: 'a,
    {
        W::turn::<_, _, Forward>(node)
    }

    #[inline]
    fn view_ref<'a, F: Family + 'a>(node: &'a Self::With<F>) -> Self::View<'a, Shared, F>
    where
        Self: 'a,
    {
        W::lend::<_, _, Forward>(node)
    }

    #[inline]
    fn view_mut<'a, F: Family + 'a>(node: &'a mut Self::With<F>) -> Self::View<'a, Exclusive, F>
    where
        Self: 'a,
    {
        W::lend_mut::<_, _, Forward>(node)
    }

    #[inline]
    fn unview<'a, F: Family + 'a>(view: Self::View<'a, Owned, F>) -> Self::With<F>
    where
        Self: 'a,
    {
        W::turn::<_, _, Forward>(view)
    }

    #[inline]
    fn position<F: Family>(node: &Self::With<F>) -> usize {
        W::position(node)
    }

    #[inline]
    fn case_at(position: usize) -> &'static CaseInfo {
        let groups = const { &X::Table::INFO };
        groups[position / 16][position % 16]
    }
}
