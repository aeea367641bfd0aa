//! The list of cases behind a flat enum: a tuple of up to 16 groups, each a tuple of up to 16 entries.
//!
//! Two levels give any of 256 positions in two steps, far from rustc's recursion limit.

use super::witness::{Nope, Slot, Witness};
use super::{Coproduct, Empty, Row};
use crate::case::{Case, Tag};
use crate::identity::id::Id;

/// A case, a reference to one, or nothing.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case",
    label = "not a case",
    note = "put `#[variant]` on the declaration of `{Self}`"
)]
pub trait Entry {
    type Row: Row;
}

impl<C: Case> Entry for Tag<C> {
    type Row = C;
}

// nest [] = Empty; nest [a] = a; nest (a : rest) = a :+: nest rest. `cases![..]` writes the same.
macro_rules! nest {
    () => { Empty };
    ($only:ty) => { $only };
    ($first:ty $(, $rest:ty)+) => { Coproduct<$first, nest!($($rest),+)> };
}

macro_rules! any_of {
    () => { Nope };
    ($first:ty $(, $rest:ty)*) => { <$first as Witness>::Or<any_of!($($rest),*)> };
}

macro_rules! tuples {
    ($($item:ident $index:literal $entry:ident $group:ident)*) => {
        pub trait Group {
            $(type $entry: Row;)*
            type Find<I: Id, const GROUP: usize>: Witness;
            type Tree: Row;
            /// The entries as a tuple of cases, so that two tables can be unified.
            type Cases;
        }

        pub trait Table {
            $(type $group: Group;)*
            type Find<I: Id>: Witness;
            type Tree: Row;
            type Cases;
        }

        tuples!(@from [] $($item $index $entry $group)*);
    };
    (@from [$($used:tt)*]) => { tuples!(@arity [$($used)*]); };
    (@from [$($used:tt)*] $item:ident $index:literal $entry:ident $group:ident $($unused:tt)*) => {
        tuples!(@arity [$($used)*] $item $index $entry $group $($unused)*);
        tuples!(@from [$($used)* $item $index $entry $group] $($unused)*);
    };
    (
        @arity [$($item:ident $index:literal $entry:ident $group:ident)*]
        $($_item:ident $_index:literal $no_entry:ident $no_group:ident)*
    ) => {
        impl<$($item: Entry),*> Group for ($($item,)*) {
            $(type $entry = $item::Row;)*
            $(type $no_entry = Empty;)*
            type Find<I: Id, const GROUP: usize> =
                any_of!($(<<$item::Row as Row>::Find<I> as Witness>::At<Slot<GROUP, $index>>),*);
            type Tree = nest!($($item::Row),*);
            type Cases = ($($item::Row,)*);
        }

        impl<$($item: Group),*> Table for ($($item,)*) {
            $(type $group = $item;)*
            $(type $no_group = ();)*
            type Find<I: Id> = any_of!($($item::Find<I, $index>),*);
            type Tree = nest!($($item::Tree),*);
            type Cases = ($($item::Cases,)*);
        }
    };
}

tuples! {
    T0 0 E0 G0      T1 1 E1 G1      T2 2 E2 G2      T3 3 E3 G3
    T4 4 E4 G4      T5 5 E5 G5      T6 6 E6 G6      T7 7 E7 G7
    T8 8 E8 G8      T9 9 E9 G9      T10 10 E10 G10  T11 11 E11 G11
    T12 12 E12 G12  T13 13 E13 G13  T14 14 E14 G14  T15 15 E15 G15
}
