//! Mapping one flat enum to another in which each case has the same place, as in a language and its
//! extensions. An arm then needs nothing but the case's own `map`.

use core::marker::PhantomData;

use super::call::{Call, Consuming, OfNoCase, RuledOut};
use super::case::{Case, Functor, Mapper};
use super::identity::sort::Family;
use super::table::{Group, Table, with_names};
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

macro_rules! maps {
    ([$($entry:ident $group:ident)*]) => {
        pub trait GroupMaps<From: Group, To: Group, F: Family, G: Family, M> {
            $(const $entry: fn(Node<F, From::$entry>, &mut M) -> Node<G, To::$entry>;)*
        }

        pub trait TableMaps<From: Table, To: Table, F: Family, G: Family, M> {
            $(type $group: GroupMaps<From::$group, To::$group, F, G, M>;)*
        }

        impl<Own: Group, F: Family, G: Family, M: Mapper<F, G>> GroupMaps<Own, Own, F, G, M> for Unchanged {
            $(const $entry: fn(Node<F, Own::$entry>, &mut M) -> Node<G, Own::$entry> = Own::$entry::__map::<F, G, M>;)*
        }

        impl<Own: Table, F: Family, G: Family, M: Mapper<F, G>> TableMaps<Own, Own, F, G, M> for Unchanged {
            $(type $group = Self;)*
        }

        // Each is one bound without associated types, which rustc proves once.
        pub trait GroupStaysAs<To: Group, Handled>: Group<$($entry: StaysAs<To::$entry, Handled>),*> {}

        impl<From, To: Group, Handled> GroupStaysAs<To, Handled> for From
        where
            From: Group<$($entry: StaysAs<To::$entry, Handled>),*>,
        {
        }

        pub trait TableStaysAs<To: Table, Handled>: Table<$($group: GroupStaysAs<To::$group, Handled>),*> {}

        impl<From, To: Table, Handled> TableStaysAs<To, Handled> for From
        where
            From: Table<$($group: GroupStaysAs<To::$group, Handled>),*>,
        {
        }

        impl<From: GroupStaysAs<To, Handled>, To: Group, Handled, F: Family, G: Family, M: Mapper<F, G>>
            GroupMaps<From, To, F, G, M> for Aligned<Handled>
        {
            $(const $entry: fn(Node<F, From::$entry>, &mut M) -> Node<G, To::$entry> =
                <<From::$entry as StaysAs<To::$entry, Handled>>::Map<F, G, M> as Call<Consuming<F, M, Node<G, To::$entry>>, From::$entry>>::CALL;)*
        }

        impl<From: TableStaysAs<To, Handled>, To: Table, Handled, F: Family, G: Family, M: Mapper<F, G>>
            TableMaps<From, To, F, G, M> for Aligned<Handled>
        {
            $(type $group = Self;)*
        }
    };
}

with_names!(maps);
