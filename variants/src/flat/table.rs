//! The table of a flat enum: up to 16 *groups* of up to 16 *entries*, each of which is a case or `Empty`.
//!
//! With two levels, rustc reaches any of 256 slots in two steps, far from its recursion limit. A *short*
//! table, of up to 16 slots, is a tuple of tuples. For a *long* one, `#[language]` implements these traits on
//! types of their own, because rustc would prove the bounds of a tuple's impl again at every lookup.

use core::marker::PhantomData;

use crate::case::Tag;
use crate::case::info::CaseInfo;
use crate::row::Row;
use crate::row::coproduct::{Coproduct, Empty};
use crate::type_level::id::Id;
use crate::type_level::search::Witness;
use crate::type_level::witness::{Nope, Slot};

pub type FindIn<T, I> = <<T as Table>::Len as Length>::FindInTable<T, I>;
pub type TreeOf<T> = <<T as Table>::Len as Length>::TableTree<T>;

/// Calls `$then!` with the names of the entries of a group, of the groups of a table, and of their indices.
macro_rules! with_names {
    ($then:ident $(, $($arguments:tt)*)?) => {
        $then! {
            $($($arguments)*)?
            [E0 G0 N0  E1 G1 N1  E2 G2 N2  E3 G3 N3
             E4 G4 N4  E5 G5 N5  E6 G6 N6  E7 G7 N7
             E8 G8 N8  E9 G9 N9  E10 G10 N10  E11 G11 N11
             E12 G12 N12  E13 G13 N13  E14 G14 N14  E15 G15 N15]
        }
    };
}

pub(crate) use with_names;

/// The number of entries in a group, or of groups in a table. Its operations look at only that many.
pub trait Length {
    const VALUE: usize;

    type FindInGroup<G: Group, I: Id, Number: 'static>: Witness;
    type FindInTable<T: Table, I: Id>: Witness;
    type GroupTree<G: Group>: Row;
    type TableTree<T: Table>: Row;
}

/// The place of an entry in a group, or of a group in a table.
pub trait Index: 'static {
    type Entry<G: Group>: Row;
    type Group<T: Table>: Group;
}

// nest [] = Empty; nest [a] = a; nest (a : rest) = a :+: nest rest. `cases![..]` writes the same.
macro_rules! nest {
    () => { Empty };
    ($only:ty) => { $only };
    ($first:ty $(, $rest:ty)+) => { Coproduct<$first, nest!($($rest),+)> };
}

macro_rules! any_of {
    () => { Nope };
    ($only:ty) => { $only };
    ($first:ty $(, $rest:ty)+) => { <$first as Witness>::Or<any_of!($($rest),+)> };
}

/// The group, table or layout `T`, with `Empty` in place of each case of `Mask`. The other cases keep their slots.
pub struct Masked<T, Mask>(PhantomData<(T, Mask)>);

macro_rules! tables {
    ($($item:ident $index:ident $entry:ident $group:ident)*) => {
        pub trait Group {
            type Len: Length;
            $(type $entry: Row;)*

            const INFO: [&'static CaseInfo; 16] = [$(Self::$entry::INFO),*];
        }

        pub trait Table {
            type Len: Length;
            $(type $group: Group;)*

            const INFO: [&'static [&'static CaseInfo; 16]; 16] = [$(&Self::$group::INFO),*];
        }

        impl<G: Group, Mask: Row> Group for Masked<G, Mask> {
            type Len = G::Len;
            $(type $entry = <G::$entry as Row>::Without<Mask>;)*
        }

        impl<T: Table, Mask: Row> Table for Masked<T, Mask> {
            type Len = T::Len;
            $(type $group = Masked<T::$group, Mask>;)*
        }

        $(impl Index for $index {
            type Entry<G: Group> = G::$entry;
            type Group<T: Table> = T::$group;
        })*

        tables!(@from [] $($item $index $entry $group)*);
    };
    (@from [$($used:tt)*]) => { tables!(@length N16 [$($used)*]); };
    (@from [$($used:tt)*] $item:ident $index:ident $entry:ident $group:ident $($unused:tt)*) => {
        tables!(@length $index [$($used)*] $item $index $entry $group $($unused)*);
        tables!(@from [$($used)* $item $index $entry $group] $($unused)*);
    };
    (
        @length $length:ident [$($item:ident $index:ident $entry:ident $group:ident)*]
        $($_item:ident $_index:ident $no_entry:ident $no_group:ident)*
    ) => {
        /// A number, as a type. A const argument would cost more, because rustc type-checks each one as a body.
        pub struct $length;

        impl Length for $length {
            const VALUE: usize = <[&str]>::len(&[$(stringify!($item)),*]);

            type FindInGroup<G: Group, I: Id, Number: 'static> =
                any_of!($(<<G::$entry as Row>::Find<I> as Witness>::At<Slot<Number, $index>>),*);
            type FindInTable<T: Table, I: Id> =
                any_of!($(<<T::$group as Group>::Len as Length>::FindInGroup<T::$group, I, $index>),*);
            type GroupTree<G: Group> = nest!($(G::$entry),*);
            type TableTree<T: Table> = nest!($(<<T::$group as Group>::Len as Length>::GroupTree<T::$group>),*);
        }

        impl<$($item: Row),*> Group for ($(Tag<$item>,)*) {
            type Len = $length;
            $(type $entry = $item;)*
            $(type $no_entry = Empty;)*
        }

        impl<$($item: Group),*> Table for ($($item,)*) {
            type Len = $length;
            $(type $group = $item;)*
            $(type $no_group = ();)*
        }
    };
}

tables! {
    T0 N0 E0 G0      T1 N1 E1 G1      T2 N2 E2 G2      T3 N3 E3 G3
    T4 N4 E4 G4      T5 N5 E5 G5      T6 N6 E6 G6      T7 N7 E7 G7
    T8 N8 E8 G8      T9 N9 E9 G9      T10 N10 E10 G10  T11 N11 E11 G11
    T12 N12 E12 G12  T13 N13 E13 G13  T14 N14 E14 G14  T15 N15 E15 G15
}
