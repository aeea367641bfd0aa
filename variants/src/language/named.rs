//! What `#[language]` implements.

use core::marker::PhantomData;

use super::Language;
use crate::case::Case;
use crate::case::sort::Sort;
use crate::flat::layout::Layout;
use crate::flat::table::Table;
use crate::type_level::search::Witness;

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a named language",
    note = "declare it with `#[language(..)]`"
)]
pub trait Named: Language {
    type Base: Language;
    /// The cases that the base did not declare.
    type Others: Lookup;
}

/// The `N`th sort of a language, and its cases.
pub trait Part<N> {
    type Sort: Sort;
    type Table: Table;
    type Ranks;
    type Ordered: Table;
}

pub struct PartOf<L, N>(PhantomData<(L, N)>);

impl<L: Part<N>, N> Layout for PartOf<L, N> {
    type Sort = L::Sort;
    type Table = L::Table;
    type Ranks = L::Ranks;
    type Ordered = L::Ordered;
}

/// A tree of entries with their paths.
pub trait Lookup {
    type Find<C: Case>: Witness;
}

/// The kind of language that `#[language]` declares. `Lookups` are its base and tables, which
/// take a walk up its parents to find; a bound on the kind has rustc do that once, and cache it.
pub struct Nominal<Lookups>(PhantomData<Lookups>);
