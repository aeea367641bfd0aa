//! For build time only: mapping one flat enum to another in which each case has the same slot.
//!
//! That holds for a language and its extensions. An arm then needs nothing but the case's own `__map`,
//! where it would otherwise need one more function, to put the case into the target.

use core::marker::PhantomData;

use crate::case::Case;
use crate::case::family::Family;
use crate::case::functor::{Functor, Mapper};
use crate::flat::contents::NodesOf;
use crate::flat::forward::Forward;
use crate::flat::functions::{GroupMaps, TableMaps};
use crate::flat::layout::Layout;
use crate::flat::signature::OfNoCase;
use crate::flat::table::{Group, Table, with_names};
use crate::row::call::{Call, Consuming, RuledOut};
use crate::row::coproduct::Empty;
use crate::row::{Find, Node, Row};
use crate::type_level::witness::Once;

/// The table of functions that map each case into the same slot of another enum. The cases of `Handled` have
/// handlers in the pass, and so never get here.
pub struct AlignedMaps<Handled>(PhantomData<Handled>);

/// Holds if this entry of the source is the same case as `To`, the target's entry in its slot. It also holds
/// if the entry is never mapped, because it is `Empty`, or because it is in `Handled` and `To` is `Empty`.
pub trait StaysAs<To: Row, Handled>: Row {
    type Map<F: Family, G: Family, M: Mapper<F, G>>: Call<Consuming<F, M, Node<G, To>>, Self>;
}

impl<C: Case, Handled> StaysAs<C, Handled> for C {
    type Map<F: Family, G: Family, M: Mapper<F, G>> = (Forward, G);
}

impl<C: Case, Handled: Row> StaysAs<Empty, Handled> for C
where
    Find<Handled, C>: Once,
{
    type Map<F: Family, G: Family, M: Mapper<F, G>> = RuledOut;
}

impl<To: Row, Handled> StaysAs<To, Handled> for Empty {
    type Map<F: Family, G: Family, M: Mapper<F, G>> = OfNoCase;
}

impl<C: Row, F: Family, G: Family, M: Mapper<F, G>, Out> Call<Consuming<F, M, Out>, C>
    for (Forward, G)
where
    C: Functor<With<G> = Out>,
{
    const CALL: fn(Node<F, C>, &mut M) -> Out = C::__map::<F, G, M>;
}

macro_rules! maps {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        /// [`StaysAs`] holds for every entry. This trait has no associated types, so rustc caches its proof.
        pub trait EntriesStayAs<To: Group, Handled>: Group<$($entry: StaysAs<To::$entry, Handled>),*> {}

        impl<From, To: Group, Handled> EntriesStayAs<To, Handled> for From
        where
            From: Group<$($entry: StaysAs<To::$entry, Handled>),*>,
        {
        }

        /// As `EntriesStayAs`, but assuming it does not imply a bound on each entry. For a table, that would
        /// be 256 bounds.
        pub trait GroupStaysAs<To: Group, Handled>: Group + Sized {
            type Maps<F: Family, G: Family, M: Mapper<F, G>>: GroupMaps<NodesOf<Self, F>, NodesOf<To, G>, M>;
        }

        impl<From: EntriesStayAs<To, Handled>, To: Group, Handled> GroupStaysAs<To, Handled> for From {
            type Maps<F: Family, G: Family, M: Mapper<F, G>> = AlignedMaps<Handled>;
        }

        pub trait TableStaysAs<To: Table, Handled>: Table<$($group: GroupStaysAs<To::$group, Handled>),*> {}

        impl<From, To: Table, Handled> TableStaysAs<To, Handled> for From
        where
            From: Table<$($group: GroupStaysAs<To::$group, Handled>),*>,
        {
        }

        impl<From: EntriesStayAs<To, Handled>, To: Group, Handled, F: Family, G: Family, M: Mapper<F, G>>
            GroupMaps<NodesOf<From, F>, NodesOf<To, G>, M> for AlignedMaps<Handled>
        {
            $(const $entry: fn(Node<F, From::$entry>, &mut M) -> Node<G, To::$entry> =
                <<From::$entry as StaysAs<To::$entry, Handled>>::Map<F, G, M> as Call<Consuming<F, M, Node<G, To::$entry>>, From::$entry>>::CALL;)*
        }

        impl<From: Layout, To: Layout, Handled, F: Family, G: Family, M: Mapper<F, G>>
            TableMaps<NodesOf<From, F>, NodesOf<To, G>, M> for AlignedMaps<Handled>
        where
            From::Table: TableStaysAs<To::Table, Handled>,
        {
            $(type $group =
                <<From::Table as Table>::$group as GroupStaysAs<<To::Table as Table>::$group, Handled>>::Maps<F, G, M>;)*
        }
    };
}

with_names!(maps);
