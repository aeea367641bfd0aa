//! Tables of the cases' own methods, through which a flat enum passes on a call of `Row` or `Functor`.

use core::marker::PhantomData;

use super::access::{Exclusive, Owned, Shared};
use super::call::{Function, GroupCalls, TableCalls};
use super::case::{Functor, Visitor, VisitorMut};
use super::contents::{Contents, GroupContents, NodesOf, ViewsOf};
use super::flat::Layout;
use super::identity::sort::Family;
use super::table::{self, Group, with_names};
use super::{Node, Row, View};

pub struct Forward;

pub struct Editing<V>(PhantomData<V>);

impl<V> Function for Editing<V> {
    type Fn<In> = fn(&mut In, &mut V);
}

// These are not `Function`s, which take one type and cannot ask that it outlive `'a`.
macro_rules! tables {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        pub trait GroupTurns<A: GroupContents, B: GroupContents> {
            $(const $entry: fn(A::Entry<table::$index>) -> B::Entry<table::$index>;)*
        }

        pub trait TableTurns<A: Contents, B: Contents> {
            $(type $group: GroupTurns<A::Group<table::$index>, B::Group<table::$index>>;)*
        }

        pub trait GroupLends<'a, A: GroupContents + 'a, B: GroupContents> {
            $(const $entry: fn(&'a A::Entry<table::$index>) -> B::Entry<table::$index>;)*
        }

        pub trait TableLends<'a, A: Contents + 'a, B: Contents> {
            $(type $group: GroupLends<'a, A::Group<table::$index>, B::Group<table::$index>>;)*
        }

        pub trait GroupLendsMut<'a, A: GroupContents + 'a, B: GroupContents> {
            $(const $entry: fn(&'a mut A::Entry<table::$index>) -> B::Entry<table::$index>;)*
        }

        pub trait TableLendsMut<'a, A: Contents + 'a, B: Contents> {
            $(type $group: GroupLendsMut<'a, A::Group<table::$index>, B::Group<table::$index>>;)*
        }

        pub trait GroupVisits<'a, A: GroupContents + 'a, V> {
            $(const $entry: fn(&'a A::Entry<table::$index>, &mut V);)*
        }

        pub trait TableVisits<'a, A: Contents + 'a, V> {
            $(type $group: GroupVisits<'a, A::Group<table::$index>, V>;)*
        }
    };
}

with_names!(tables);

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
