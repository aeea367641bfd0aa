//! Tables of functions, with one for each slot. An arm of a `match` in `sums.rs` calls its own entry.
//!
//! There is a pair of traits for each type of function: one for a group of 16 slots, and one for a table. To
//! *turn* is to convert a node to its owned view or back, and to *lend* is to make a borrowed view.

use core::marker::PhantomData;

use super::contents::{Contents, GroupContents, NodesOf};
use super::table::{self, with_names};
use crate::row::call::{Function, OnNodes};

pub type NodesFor<Sig, X> = NodesOf<X, <Sig as OnNodes>::Children>;

macro_rules! calls {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        pub trait GroupCalls<Sig: Function, G: GroupContents> {
            $(const $entry: Sig::Fn<G::Entry<table::$index>>;)*
        }

        pub trait TableCalls<Sig: Function, T: Contents> {
            $(type $group: GroupCalls<Sig, T::Group<table::$index>>;)*
        }
    };
}

with_names!(calls);

pub struct Editing<V>(PhantomData<V>);

impl<V> Function for Editing<V> {
    type Fn<In> = fn(&mut In, &mut V);
}

// These signatures cannot be `Function`s. A `Function` depends on only one type, and cannot ask that it outlive `'a`.
macro_rules! moving_tables {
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

        pub trait GroupMaps<From: GroupContents, To: GroupContents, M> {
            $(const $entry: fn(From::Entry<table::$index>, &mut M) -> To::Entry<table::$index>;)*
        }

        pub trait TableMaps<From: Contents, To: Contents, M> {
            $(type $group: GroupMaps<From::Group<table::$index>, To::Group<table::$index>, M>;)*
        }

        pub trait GroupVisits<'a, A: GroupContents + 'a, V> {
            $(const $entry: fn(&'a A::Entry<table::$index>, &mut V);)*
        }

        pub trait TableVisits<'a, A: Contents + 'a, V> {
            $(type $group: GroupVisits<'a, A::Group<table::$index>, V>;)*
        }
    };
}

with_names!(moving_tables);
