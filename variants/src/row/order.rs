//! The cases of a long table in the order of their names, which is that of a full match's arms.
//!
//! The arms are a tuple of every case, and rustc goes through all of such a type each time that a
//! bound mentions it. So they are compared with the language once, and then go by a short name.

use core::marker::PhantomData;

use super::convert::{Absent, InOrder};
use super::flat::Layout;
use super::identity::id::End;
use super::table::{Group, Index, N16, Table, with_names};
use super::witness::Slot;
use super::{Empty, Row};

/// The layout `X`, ordered by name.
pub struct ByName<X>(PhantomData<X>);

impl<X: Layout> Layout for ByName<X> {
    type Sort = X::Sort;
    type Table = X::Ordered;
    type Ranks = ();
    type Ordered = ();
    type Hints = ();
}

/// A slot, or [`Absent`].
pub trait Pick {
    type From<T: Table>: Row;
}

impl<G: Index, E: Index> Pick for Slot<G, E> {
    type From<T: Table> = E::Entry<G::Group<T>>;
}

impl Pick for Absent {
    type From<T: Table> = Empty;
}

/// The entries of the table `T` in the given slots: 16 for a group, and 16 times 16 for a table.
pub struct Picked<T, Slots>(PhantomData<(T, Slots)>);

/// Sixteen [`Pick`]s, [`InOrder`] or [`Absent`].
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
            type Id = End;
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
