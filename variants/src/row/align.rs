//! Mapping one flat enum to another in which each case has the same place, as in a language and its
//! extensions. An arm then needs nothing but the case's own `map`.

use core::marker::PhantomData;

use super::call::{Call, Consuming, OfNoCase, RuledOut};
use super::case::{Case, Functor, Mapper};
use super::contents::{Contents, GroupContents, NodesOf};
use super::flat::Layout;
use super::identity::choice::{Bool, No, Yes};
use super::identity::id::Id;
use super::identity::sort::Family;
use super::table::{self, Group, Table, with_names};
use super::witness::Once;
use super::{Empty, Find, Node, Row};

/// The maps of a table to itself.
pub struct Unchanged;

/// The maps of a table to another, where the cases of `Handled` do not occur.
pub struct Aligned<Handled>(PhantomData<Handled>);

/// This entry is `To`, or it never has to be mapped.
pub trait StaysAs<To: Row, Handled>: Row {
    type Map<F: Family, G: Family, M: Mapper<F, G>>: Call<Consuming<F, M, Node<G, To>>, Self>;
}

impl<C: Case, Handled> StaysAs<C, Handled> for C {
    type Map<F: Family, G: Family, M: Mapper<F, G>> = (Unchanged, G);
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
    for (Unchanged, G)
where
    C: Functor<With<G> = Out>,
{
    const CALL: fn(Node<F, C>, &mut M) -> Out = C::__map::<F, G, M>;
}

/// Whether two groups have one declaration, as most have in a language and its extensions.
type AreOne<A, B> = <<<A as Group>::Id as Id>::IsEnd as Bool>::If<
    No,
    <<A as Group>::Id as Id>::Equals<<B as Group>::Id>,
>;

/// The maps of one group to another. `Self` says whether they are the same, and so need no proof.
pub trait MapsGroup<From: Group, To: Group, Handled> {
    type Maps<F: Family, G: Family, M: Mapper<F, G>>: GroupMaps<NodesOf<From, F>, NodesOf<To, G>, M>;
}

impl<Own: Group, Handled> MapsGroup<Own, Own, Handled> for Yes {
    type Maps<F: Family, G: Family, M: Mapper<F, G>> = Unchanged;
}

impl<From: EntriesStayAs<To, Handled>, To: Group, Handled> MapsGroup<From, To, Handled> for No {
    type Maps<F: Family, G: Family, M: Mapper<F, G>> = Aligned<Handled>;
}

macro_rules! maps {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        pub trait GroupMaps<From: GroupContents, To: GroupContents, M> {
            $(const $entry: fn(From::Entry<table::$index>, &mut M) -> To::Entry<table::$index>;)*
        }

        pub trait TableMaps<From: Contents, To: Contents, M> {
            $(type $group: GroupMaps<From::Group<table::$index>, To::Group<table::$index>, M>;)*
        }

        impl<Own: Group, F: Family, G: Family, M: Mapper<F, G>>
            GroupMaps<NodesOf<Own, F>, NodesOf<Own, G>, M> for Unchanged {
            $(const $entry: fn(Node<F, Own::$entry>, &mut M) -> Node<G, Own::$entry> = Own::$entry::__map::<F, G, M>;)*
        }

        impl<Own: Layout, F: Family, G: Family, M: Mapper<F, G>>
            TableMaps<NodesOf<Own, F>, NodesOf<Own, G>, M> for Unchanged {
            $(type $group = Self;)*
        }

        /// One bound without associated types, which rustc proves once.
        pub trait EntriesStayAs<To: Group, Handled>: Group<$($entry: StaysAs<To::$entry, Handled>),*> {}

        impl<From, To: Group, Handled> EntriesStayAs<To, Handled> for From
        where
            From: Group<$($entry: StaysAs<To::$entry, Handled>),*>,
        {
        }

        /// The same, but it does not imply a bound on each entry, of which a table would have 256.
        pub trait GroupStaysAs<To: Group, Handled>: Group + Sized {
            type Maps<F: Family, G: Family, M: Mapper<F, G>>: GroupMaps<NodesOf<Self, F>, NodesOf<To, G>, M>;
        }

        impl<From: Group, To: Group, Handled> GroupStaysAs<To, Handled> for From
        where
            AreOne<From, To>: MapsGroup<From, To, Handled>,
        {
            type Maps<F: Family, G: Family, M: Mapper<F, G>> =
                <AreOne<From, To> as MapsGroup<From, To, Handled>>::Maps<F, G, M>;
        }

        pub trait TableStaysAs<To: Table, Handled>: Table<$($group: GroupStaysAs<To::$group, Handled>),*> {}

        impl<From, To: Table, Handled> TableStaysAs<To, Handled> for From
        where
            From: Table<$($group: GroupStaysAs<To::$group, Handled>),*>,
        {
        }

        impl<From: EntriesStayAs<To, Handled>, To: Group, Handled, F: Family, G: Family, M: Mapper<F, G>>
            GroupMaps<NodesOf<From, F>, NodesOf<To, G>, M> for Aligned<Handled>
        {
            $(const $entry: fn(Node<F, From::$entry>, &mut M) -> Node<G, To::$entry> =
                <<From::$entry as StaysAs<To::$entry, Handled>>::Map<F, G, M> as Call<Consuming<F, M, Node<G, To::$entry>>, From::$entry>>::CALL;)*
        }

        impl<From: Layout, To: Layout, Handled, F: Family, G: Family, M: Mapper<F, G>>
            TableMaps<NodesOf<From, F>, NodesOf<To, G>, M> for Aligned<Handled>
        where
            From::Table: TableStaysAs<To::Table, Handled>,
        {
            $(type $group =
                <<From::Table as Table>::$group as GroupStaysAs<<To::Table as Table>::$group, Handled>>::Maps<F, G, M>;)*
        }
    };
}

with_names!(maps);
