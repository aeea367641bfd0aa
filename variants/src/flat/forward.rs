//! How a flat enum passes a call of a `Row` or `Functor` method on to the case that it holds.

use super::contents::{NodesOf, ViewsOf};
use super::functions::{
    Editing, GroupCalls, GroupLends, GroupLendsMut, GroupMaps, GroupTurns, GroupVisits, TableCalls,
    TableLends, TableLendsMut, TableMaps, TableTurns, TableVisits,
};
use super::layout::Layout;
use super::table::{Group, with_names};
use crate::case::family::Family;
use crate::case::functor::{Functor, Mapper, Visitor, VisitorMut};
use crate::row::{Node, Row, View};
use crate::type_level::access::{Exclusive, Owned, Shared};

/// The table of functions in which each slot has its case's own method.
pub struct Forward;

macro_rules! forward {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        impl<'a, G: Group, F: Family> GroupTurns<NodesOf<G, F>, ViewsOf<'a, G, Owned, F>> for Forward {
            $(const $entry: fn(Node<F, G::$entry>) -> View<'a, Owned, F, G::$entry> = G::$entry::view::<F>;)*
        }

        impl<'a, X: Layout, F: Family> TableTurns<NodesOf<X, F>, ViewsOf<'a, X, Owned, F>> for Forward {
            $(type $group = Self;)*
        }

        impl<'a, G: Group, F: Family> GroupTurns<ViewsOf<'a, G, Owned, F>, NodesOf<G, F>> for Forward {
            $(const $entry: fn(View<'a, Owned, F, G::$entry>) -> Node<F, G::$entry> = G::$entry::unview::<F>;)*
        }

        impl<'a, X: Layout, F: Family> TableTurns<ViewsOf<'a, X, Owned, F>, NodesOf<X, F>> for Forward {
            $(type $group = Self;)*
        }

        impl<'a, G: Group, F: Family> GroupLends<'a, NodesOf<G, F>, ViewsOf<'a, G, Shared, F>> for Forward {
            $(const $entry: fn(&'a Node<F, G::$entry>) -> View<'a, Shared, F, G::$entry> = G::$entry::view_ref::<F>;)*
        }

        impl<'a, X: Layout, F: Family> TableLends<'a, NodesOf<X, F>, ViewsOf<'a, X, Shared, F>> for Forward {
            $(type $group = Self;)*
        }

        impl<'a, G: Group, F: Family> GroupLendsMut<'a, NodesOf<G, F>, ViewsOf<'a, G, Exclusive, F>> for Forward {
            $(const $entry: fn(&'a mut Node<F, G::$entry>) -> View<'a, Exclusive, F, G::$entry> = G::$entry::view_mut::<F>;)*
        }

        impl<'a, X: Layout, F: Family> TableLendsMut<'a, NodesOf<X, F>, ViewsOf<'a, X, Exclusive, F>> for Forward {
            $(type $group = Self;)*
        }

        impl<Own: Group, F: Family, G: Family, M: Mapper<F, G>>
            GroupMaps<NodesOf<Own, F>, NodesOf<Own, G>, M> for Forward {
            $(const $entry: fn(Node<F, Own::$entry>, &mut M) -> Node<G, Own::$entry> = Own::$entry::__map::<F, G, M>;)*
        }

        impl<Own: Layout, F: Family, G: Family, M: Mapper<F, G>>
            TableMaps<NodesOf<Own, F>, NodesOf<Own, G>, M> for Forward {
            $(type $group = Self;)*
        }

        impl<'a, G: Group + 'a, F: Family + 'a, V: Visitor<'a, F>> GroupVisits<'a, NodesOf<G, F>, V> for Forward {
            $(const $entry: fn(&'a Node<F, G::$entry>, &mut V) = G::$entry::__visit::<F, V>;)*
        }

        impl<'a, X: Layout + 'a, F: Family + 'a, V: Visitor<'a, F>> TableVisits<'a, NodesOf<X, F>, V> for Forward {
            $(type $group = Self;)*
        }

        impl<G: Group, F: Family, V: VisitorMut<F>> GroupCalls<Editing<V>, NodesOf<G, F>> for Forward {
            $(const $entry: fn(&mut Node<F, G::$entry>, &mut V) = G::$entry::__visit_mut::<F, V>;)*
        }

        impl<X: Layout, F: Family, V: VisitorMut<F>> TableCalls<Editing<V>, NodesOf<X, F>> for Forward {
            $(type $group = Self;)*
        }
    };
}

with_names!(forward);
