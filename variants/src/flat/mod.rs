//! Flat storage: the row in which a named language keeps the cases of one sort, as one enum with one tag.
//!
//! The enums are ready-made, in `sums.rs`, in three *widths*: 16, 64 and 256 variants. A *table* lists which case
//! each variant holds, and the place of a case in it is its *slot*. The rest of this folder turns a function for each
//! case into a `match` over the whole enum. The other folders need only know that [`Flat`] is a [`Row`].
#![expect(clippy::manual_ok_err, reason = "`ok` would be compiled for each case")]

pub(crate) mod build_time;
pub(crate) mod contents;
pub(crate) mod every;
pub(crate) mod forward;
pub(crate) mod functions;
pub(crate) mod layout;
pub(crate) mod routes;
pub(crate) mod signature;
pub(crate) mod sums;
pub(crate) mod table;
pub(crate) mod width;

use core::marker::PhantomData;

use self::contents::{NodesOf, ViewsOf};
use self::forward::Forward;
use self::layout::Layout;
use self::table::{FindIn, Group, Index, Length, Masked, Table, TreeOf};
use self::width::{Variant, Width};
use crate::case::family::Family;
use crate::case::functor::{Functor, Mapper, Visitor, VisitorMut};
use crate::case::info::{CaseInfo, Listing};
use crate::case::sort::{Expr, SortFilter};
use crate::case::sort_set::SortSet;
use crate::row::coproduct::Empty;
use crate::row::path::{Path, Projected, impl_path};
use crate::row::routing::{Branch, Routing};
use crate::row::{Node, Row, View};
use crate::type_level::access::{Access, Exclusive, Owned, Shared};
use crate::type_level::id::Id;
use crate::type_level::witness::Slot;
use crate::type_level::wording::Tally;

/// The row whose cases the layout `X` lists, stored in the enum of the width `W`.
pub struct Flat<W, X>(PhantomData<(W, X)>);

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
        W::map::<_, _, M, Forward>(node, mapper)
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

    type Find<I: Id> = FindIn<X::Table, I>;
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
