//! The traits that `#[language]` implements for a *named* language.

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
    /// The language that listed most of these cases: an ancestor, or this one. See `build_time.rs`.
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

/// Some cases of a language with their paths, which can be searched for a case.
pub trait Lookup {
    type Find<C: Case>: Witness;
}

/// The kind of language that `#[language]` declares.
///
/// `Lookups` is there for build time only. It holds the language's base and tables, which rustc finds by walking up
/// the parents. A bound that mentions the kind makes rustc do that walk once, and cache the result.
pub struct Nominal<Lookups>(PhantomData<Lookups>);
