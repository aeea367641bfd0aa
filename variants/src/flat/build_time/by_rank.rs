//! For build time only: the cases of a long table in the order of their names.
//!
//! The *rank* of a case is its place in that order. `cases!` orders its arms in the same way, so in a
//! match that names every case, a case's rank is the number of its arm, and no search is needed.
//!
//! The cases of the arms form one tuple type, and rustc goes through all of it each time that a bound mentions it. So
//! that tuple is compared with the language once, and later bounds use the short name [`ByName`].

use core::marker::PhantomData;

use crate::case::family::Family;
use crate::flat::Flat;
use crate::flat::contents::ViewsOf;
use crate::flat::layout::Layout;
use crate::flat::routes::{InOrder, Routed, TableRoutes};
use crate::flat::table::{Group, Index, N16, Table, with_names};
use crate::flat::width::Width;
use crate::row::convert::{Convert, Viewing, convert};
use crate::row::coproduct::Empty;
use crate::row::routing::Absent;
use crate::row::{Row, View};
use crate::type_level::access::Access;
use crate::type_level::witness::Slot;

/// The layout `X`, ordered by name.
pub struct ByName<X>(PhantomData<X>);

impl<X: Layout> Layout for ByName<X> {
    type Sort = X::Sort;
    type Table = X::Ordered;
    type Ranks = ();
    type Ordered = ();
}

/// Picks one entry from a table. A `Slot` picks the entry there, and [`Absent`] picks `Empty`.
pub trait Pick {
    type From<T: Table>: Row;
}

impl<G: Index, E: Index> Pick for Slot<G, E> {
    type From<T: Table> = E::Entry<G::Group<T>>;
}

impl Pick for Absent {
    type From<T: Table> = Empty;
}

/// The entries of the table `T` in the given slots. This is a group if `Slots` is a tuple of 16 `Pick`s,
/// and a table if it is a tuple of 16 `Picks`.
pub struct Picked<T, Slots>(PhantomData<(T, Slots)>);

/// Picks a group from a table. It is a tuple of 16 [`Pick`]s, [`InOrder`] for a whole group, or [`Absent`] for none.
pub trait Picks {
    type From<T: Table>: Group;
}

impl Picks for Absent {
    type From<T: Table> = ();
}

impl<G: Index> Picks for InOrder<G> {
    type From<T: Table> = G::Group<T>;
}

/// Two groups, or two tables, have the same case in each place.
pub trait SameGroup<Other> {}
pub trait SameTable<Other> {}

macro_rules! picks {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        impl<$($entry: Pick),*> Picks for ($($entry,)*) {
            type From<T: Table> = Picked<T, Self>;
        }

        impl<T: Table, $($entry: Pick),*> Group for Picked<T, ($($entry,)*)> {
            type Len = N16;
            $(type $entry = $entry::From<T>;)*
        }

        impl<T: Table, $($group: Picks),*> Table for Picked<T, ($($group,)*)> {
            type Len = N16;
            $(type $group = $group::From<T>;)*
        }

        impl<A: Group<$($entry = B::$entry),*>, B: Group> SameGroup<B> for A {}

        impl<A: Table, B: Table> SameTable<B> for A where $(A::$group: SameGroup<B::$group>,)* {}
    };
}

with_names!(picks);

/// The route from a flat enum to one that has the same cases ordered by name. Each case goes to its rank.
pub struct ByRank;

convert! {
    [W: Width, X: Layout, To: Row] ByRank: Flat<W, X> => To
    where [X::Ranks: TableRoutes<X::Table, To>]
    |view, viewing| W::consume::<ViewsOf<'a, X, A, F>, F, _, View<'a, A, F, To>, Routed<X::Ranks, To>>(view, viewing)
}
