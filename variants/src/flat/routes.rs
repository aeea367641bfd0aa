//! The routes of `row/convert.rs`, into a flat enum and out of one.

use core::marker::PhantomData;

use super::Flat;
use super::contents::ViewsOf;
use super::functions::{GroupCalls, TableCalls};
use super::layout::Layout;
use super::table::{self, Group, Index, Table, with_names};
use super::width::{Variant, Width};
use crate::case::Case;
use crate::case::family::Family;
use crate::row::call::Consuming;
use crate::row::convert::{Convert, Route, Viewing, convert};
use crate::row::routing::{Absent, Branch, Routing};
use crate::row::{Row, View};
use crate::type_level::access::Access;
use crate::type_level::witness::Slot;

/// Short for the tuple of the sixteen slots of the group `G`, in order.
pub struct InOrder<G>(PhantomData<G>);

/// The table of functions in which each slot has the `convert` of its route in `T`.
pub(super) struct Routed<T, To>(PhantomData<(T, To)>);

type Converting<'a, A, F, To> = Consuming<F, Viewing<'a, A, F>, View<'a, A, F, To>>;

macro_rules! routes {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        pub trait GroupRoutes<G: Group, To: Row> {
            $(type $entry: Convert<G::$entry, To>;)*
        }

        pub trait TableRoutes<T: Table, To: Row> {
            $(type $group: GroupRoutes<T::$group, To>;)*
        }

        impl<G: Group, To: Row, Op: Routing> GroupRoutes<G, To> for Branch<Op>
        where
            $(Route<G::$entry, Op>: Convert<G::$entry, To>,)*
        {
            $(type $entry = Route<G::$entry, Op>;)*
        }

        impl<T: Table, To: Row, Op> TableRoutes<T, To> for Branch<Op>
        where
            $(Self: GroupRoutes<T::$group, To>,)*
        {
            $(type $group = Self;)*
        }

        impl<'a, G: Group, To: Row + 'a, A: Access, F: Family, T: GroupRoutes<G, To>>
            GroupCalls<Converting<'a, A, F, To>, ViewsOf<'a, G, A, F>> for Routed<T, To>
        {
            $(const $entry: fn(View<'a, A, F, G::$entry>, &mut Viewing<'a, A, F>) -> View<'a, A, F, To> =
                T::$entry::convert::<A, F>;)*
        }

        impl<'a, X: Layout, To: Row + 'a, A: Access, F: Family, T: TableRoutes<X::Table, To>>
            TableCalls<Converting<'a, A, F, To>, ViewsOf<'a, X, A, F>> for Routed<T, To>
        {
            $(type $group = Routed<T::$group, To>;)*
        }

        // Routes that are written out, as a tuple of tuples.
        impl<G: Group, To: Row, $($entry: Convert<G::$entry, To>),*> GroupRoutes<G, To> for ($($entry,)*) {
            $(type $entry = $entry;)*
        }

        impl<G: Group, To: Row, Number> GroupRoutes<G, To> for InOrder<Number>
        where
            $(Slot<Number, table::$index>: Convert<G::$entry, To>,)*
        {
            $(type $entry = Slot<Number, table::$index>;)*
        }

        impl<G: Group, To: Row> GroupRoutes<G, To> for Absent {
            $(type $entry = Self;)*
        }

        impl<T: Table, To: Row, $($group: GroupRoutes<T::$group, To>),*> TableRoutes<T, To> for ($($group,)*) {
            $(type $group = $group;)*
        }
    };
}

with_names!(routes);

convert! {
    [C: Case, W: Variant<G, E>, X: Layout, G: Index, E: Index] Slot<G, E>: C => Flat<W, X>
    where [E: Index<Entry<G::Group<X::Table>> = C>]
    |view, _| W::inject::<ViewsOf<'a, X, A, F>>(view)
}

convert! {
    [W: Width, X: Layout, To: Row, Op] Branch<Op>: Flat<W, X> => To
    where [Self: TableRoutes<X::Table, To>]
    |view, viewing| W::consume::<ViewsOf<'a, X, A, F>, F, _, View<'a, A, F, To>, Routed<Self, To>>(view, viewing)
}
