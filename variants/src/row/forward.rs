//! Tables of the cases' own methods, through which a flat enum passes on a call of `Row` or `Functor`.

use super::access::{Exclusive, Owned, Shared};
use super::align::{GroupMaps, TableMaps};
use super::case::{Functor, Visitor, VisitorMut};
use super::contents::{Contents, GroupContents, NodesOf, Units, ViewsOf};
use super::flat::Layout;
use super::identity::sort::Family;
use super::table::{self, Group, with_names};
use super::{Node, Row, View};

pub struct Forward;

// These are not `Function`s, which take one type and cannot ask that it outlive `'a`.
macro_rules! tables {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        pub trait GroupLends<'a, A: GroupContents + 'a, B: GroupContents, C> {
            $(const $entry: fn(&'a A::Entry<table::$index>, &mut C) -> B::Entry<table::$index>;)*
        }

        pub trait TableLends<'a, A: Contents + 'a, B: Contents, C> {
            $(type $group: GroupLends<'a, A::Group<table::$index>, B::Group<table::$index>, C>;)*
        }

        pub trait GroupLendsMut<'a, A: GroupContents + 'a, B: GroupContents, C> {
            $(const $entry: fn(&'a mut A::Entry<table::$index>, &mut C) -> B::Entry<table::$index>;)*
        }

        pub trait TableLendsMut<'a, A: Contents + 'a, B: Contents, C> {
            $(type $group: GroupLendsMut<'a, A::Group<table::$index>, B::Group<table::$index>, C>;)*
        }
    };
}

with_names!(tables);

macro_rules! forward {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        impl<'a, G: Group, F: Family> GroupMaps<NodesOf<G, F>, ViewsOf<'a, G, Owned, F>, ()> for Forward {
            $(const $entry: fn(Node<F, G::$entry>, &mut ()) -> View<'a, Owned, F, G::$entry> = G::$entry::view::<F>;)*
        }

        impl<'a, X: Layout, F: Family> TableMaps<NodesOf<X, F>, ViewsOf<'a, X, Owned, F>, ()> for Forward {
            $(type $group = Self;)*
        }

        impl<'a, G: Group, F: Family> GroupMaps<ViewsOf<'a, G, Owned, F>, NodesOf<G, F>, ()> for Forward {
            $(const $entry: fn(View<'a, Owned, F, G::$entry>, &mut ()) -> Node<F, G::$entry> = G::$entry::unview::<F>;)*
        }

        impl<'a, X: Layout, F: Family> TableMaps<ViewsOf<'a, X, Owned, F>, NodesOf<X, F>, ()> for Forward {
            $(type $group = Self;)*
        }

        impl<'a, G: Group, F: Family> GroupLends<'a, NodesOf<G, F>, ViewsOf<'a, G, Shared, F>, ()> for Forward {
            $(const $entry: fn(&'a Node<F, G::$entry>, &mut ()) -> View<'a, Shared, F, G::$entry> = G::$entry::view_ref::<F>;)*
        }

        impl<'a, X: Layout, F: Family> TableLends<'a, NodesOf<X, F>, ViewsOf<'a, X, Shared, F>, ()> for Forward {
            $(type $group = Self;)*
        }

        impl<'a, G: Group, F: Family> GroupLendsMut<'a, NodesOf<G, F>, ViewsOf<'a, G, Exclusive, F>, ()> for Forward {
            $(const $entry: fn(&'a mut Node<F, G::$entry>, &mut ()) -> View<'a, Exclusive, F, G::$entry> = G::$entry::view_mut::<F>;)*
        }

        impl<'a, X: Layout, F: Family> TableLendsMut<'a, NodesOf<X, F>, ViewsOf<'a, X, Exclusive, F>, ()> for Forward {
            $(type $group = Self;)*
        }

        impl<'a, G: Group + 'a, F: Family + 'a, V: Visitor<'a, F>> GroupLends<'a, NodesOf<G, F>, Units, V> for Forward {
            $(const $entry: fn(&'a Node<F, G::$entry>, &mut V) = G::$entry::__visit::<F, V>;)*
        }

        impl<'a, X: Layout + 'a, F: Family + 'a, V: Visitor<'a, F>> TableLends<'a, NodesOf<X, F>, Units, V> for Forward {
            $(type $group = Self;)*
        }

        impl<'a, G: Group + 'a, F: Family + 'a, V: VisitorMut<F>> GroupLendsMut<'a, NodesOf<G, F>, Units, V> for Forward {
            $(const $entry: fn(&'a mut Node<F, G::$entry>, &mut V) = G::$entry::__visit_mut::<F, V>;)*
        }

        impl<'a, X: Layout + 'a, F: Family + 'a, V: VisitorMut<F>> TableLendsMut<'a, NodesOf<X, F>, Units, V> for Forward {
            $(type $group = Self;)*
        }
    };
}

with_names!(forward);
