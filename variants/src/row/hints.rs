//! Where to look first for a case in a long table.
//!
//! The first digit of a case's id comes from its name, so `#[language]` can sort its slots into 16
//! buckets. An alias may put a slot in the wrong one, so the whole table is searched after a miss.

use super::Row;
use super::identity::id::Id;
use super::table::{Index, Table};
use super::witness::{Nope, Slot, Witness};

/// Some slots of a table: none, one, or a pair of these.
pub trait Bucket {
    type Find<T: Table, I: Id>: Witness;
}

impl Bucket for () {
    type Find<T: Table, I: Id> = Nope;
}

impl<G: Index, E: Index> Bucket for Slot<G, E> {
    type Find<T: Table, I: Id> = <<E::Entry<G::Group<T>> as Row>::Find<I> as Witness>::At<Self>;
}

impl<A: Bucket, B: Bucket> Bucket for (A, B) {
    type Find<T: Table, I: Id> = <A::Find<T, I> as Witness>::Or<B::Find<T, I>>;
}

macro_rules! hints {
    ([$($entry:ident $group:ident $index:ident)*]) => {
        /// A bucket for each first digit.
        pub trait Hints {
            $(type $entry: Bucket;)*
        }

        impl Hints for () {
            $(type $entry = ();)*
        }

        impl<$($group: Bucket),*> Hints for ($($group,)*) {
            $(type $entry = $group;)*
        }
    };
}

super::table::with_names!(hints);

pub type FindByHint<H, T, I> =
    <<<I as Id>::Bucket<H> as Bucket>::Find<T, I> as Witness>::OrSearch<T, I>;
