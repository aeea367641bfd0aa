//! What `#[language]` implements, and how a case is located in a named language in constant time.
//!
//! A language cannot name its parent's cases: their paths need not resolve where it is declared.
//! Impls keyed by a projection would do, but rustc checks those for overlap pair by pair. So a case
//! is looked up in the language that declared it, the *base*, and keeps its place in every extension.
//! The few cases that do not come from the base are searched by id.

use core::marker::PhantomData;

use super::Language;
use super::locate::Cases;
use super::locate::{HomeOf, Locate};
use super::subtract::{Difference, Masks, Subtract};
use super::without::Without;
use crate::row::case::{Case, Tag};
use crate::row::flat::{Flat, Layout, Unnamed};
use crate::row::hints::Hints;
use crate::row::identity::choice::{Bool, No};
use crate::row::identity::sort::{IsSort, SameSort, Sort};
use crate::row::sums::W16;
use crate::row::table::{FindIn, Table};
use crate::row::witness::{Many, Nope, Once, Path, Witness};
use crate::row::{Empty, Find, Row};

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a named language",
    note = "declare it with `#[language(..)]`"
)]
pub trait Named: Language {
    type Base: Language;
    /// The cases that the base did not declare.
    type Others: Index;
}

/// The `N`th sort of a language, and its cases.
pub trait Part<N> {
    type Sort: Sort;
    type Table: Table;
    type Ranks;
    type Ordered: Table;
    type Hints: Hints;
}

pub struct PartOf<L, N>(PhantomData<(L, N)>);

impl<L: Part<N>, N> Layout for PartOf<L, N> {
    type Sort = L::Sort;
    type Table = L::Table;
    type Ranks = L::Ranks;
    type Ordered = L::Ordered;
    type Hints = L::Hints;
}

/// The language `L` lists this case in its own declaration.
pub trait ListedIn<L> {
    type Path;
}

/// A listed type if it is a case, and otherwise nothing, so that a check alone reports the mistake.
pub trait IfCase<const IS_CASE: bool> {
    type Entry;
}

impl<C> IfCase<true> for C {
    type Entry = C;
}

impl<C> IfCase<false> for C {
    type Entry = Empty;
}

impl<C: Case> Tag<C> {
    pub const __IS_CASE: bool = true;
}

pub trait MayBeACase {
    const __IS_CASE: bool = false;
}

impl<C> MayBeACase for Tag<C> {}

/// A tree of entries with their paths.
pub trait Index {
    type Find<C: Case>: Witness;
    /// An index of the same entries that finds an alias too.
    type Thorough: Index;
}

pub struct Listed<E, P>(PhantomData<(E, P)>);

impl Index for () {
    type Find<C: Case> = Nope;
    type Thorough = Self;
}

impl<E: Row, P: Once> Index for Listed<E, P> {
    type Find<C: Case> = <Find<E, C> as Witness>::At<P>;
    type Thorough = Self;
}

impl<A: Index, B: Index> Index for (A, B) {
    type Find<C: Case> = <A::Find<C> as Witness>::Or<B::Find<C>>;
    type Thorough = Self;
}

/// In place of a tree that would be slower to search than the tables of `L`.
pub struct InTables<L>(PhantomData<L>);

impl<L: Language> Index for InTables<L> {
    type Find<C: Case> = Find<HomeOf<L, C>, C>;
    type Thorough = Everywhere<L>;
}

/// Every case of `L`, without hints.
pub struct Everywhere<L>(PhantomData<L>);

impl<L: Language> Index for Everywhere<L> {
    type Find<C: Case> = Find<Cases<L>, C>;
    type Thorough = Self;
}

/// The kind of language that `#[language]` declares. `Lookups` are its base and tables, which
/// take a walk up its parents to find; a bound on the kind has rustc do that once, and cache it.
pub struct Nominal<Lookups>(PhantomData<Lookups>);

type InOthers<L, C> = <<L as Named>::Others as Index>::Find<C>;

impl<L: Named, C: Case, Lookups> Locate<L, C> for Nominal<Lookups>
where
    InOthers<L, C>: OrInBase<L, C>,
{
    type Path = <InOthers<L, C> as OrInBase<L, C>>::Path;
}

/// Completes the search: `Self` is what was found among the other cases.
#[diagnostic::on_unimplemented(
    message = "the language `{L}` has no case `{C}`",
    label = "`{C}` is not in this language",
    note = "add `{C}` to the language, or remove it from the term with a pass"
)]
pub trait OrInBase<L: Language, C: Case> {
    type Path: Path<HomeOf<L, C>, Target = C>;
}

#[diagnostic::do_not_recommend]
impl<W: Once + LeadsTo<C, HomeOf<L, C>>, L: Language, C: Case> OrInBase<L, C> for W {
    type Path = W::Path;
}

#[diagnostic::do_not_recommend]
impl<L: Named, C: Case + ListedIn<L::Base, Path: LeadsTo<C, HomeOf<L, C>>>> OrInBase<L, C>
    for Nope
{
    type Path = <C::Path as LeadsTo<C, HomeOf<L, C>>>::Path;
}

/// `Path<R, Target = C>`, as a plain bound. rustc would word a mismatch of the target by itself.
pub trait LeadsTo<C, R: Row> {
    type Path: Path<R, Target = C>;
}

impl<P: Path<R, Target: Is<C, R, P>>, C, R: Row> LeadsTo<C, R> for P {
    type Path = <P::Target as Is<C, R, P>>::Path;
}

pub trait Is<C, R: Row, P> {
    type Path: Path<R, Target = C>;
}

impl<C: Row, R: Row, P: Path<R, Target = C>> Is<C, R, P> for C {
    type Path = P;
}

impl<L: Language, C: Language, Lookups> Difference<L, C> for Nominal<Lookups> {
    type Rest = Without<L, C>;
}

impl<L: Language, C: Language, W, Lookups> Subtract<L, C, W> for Nominal<Lookups> {
    type Witness = Masks<Without<L, C>>;
}

/// Checks that a case is listed under its own sort.
pub fn listed_under<C: Case<Sort: IsSort<S, C>>, S>() {}

/// Checks that two sorts of one name are the same sort.
pub fn one_sort<A: NamedOnce<B>, B>() {}

#[diagnostic::on_unimplemented(
    message = "two sorts of this language have the name of `{Self}`; import one under another name",
    label = "the other is `{Other}`"
)]
pub trait NamedOnce<Other> {}

#[diagnostic::do_not_recommend]
impl<S> NamedOnce<S> for S {}

/// Checks that an added case is not inherited as well.
pub fn added_once<C: AddedOnce<L, Among>, L, Among>(_: PhantomData<Among>) {}

/// One bound without associated types, which rustc proves once.
pub trait AddedOnce<L, Among> {}

impl<C: Case, L, Among: Index<Find<C>: NotInherited<C, L>>> AddedOnce<L, Among> for C {}

/// Where `L` may have inherited `C`. Most cases come from the base, and need no search.
pub fn inherited<C, L>() -> IfInBase<C, L> {
    IfInBase::NEW
}

probes!([C, L] IfInBase => OtherwiseAmongOthers);

impl<C: ListedIn<L::Base>, L: Named> IfInBase<C, L> {
    pub fn __among(&self) -> PhantomData<Everywhere<L>> {
        PhantomData
    }
}

impl<C, L: Named> OtherwiseAmongOthers<C, L> {
    pub fn __among(&self) -> PhantomData<<L::Others as Index>::Thorough> {
        PhantomData
    }
}

#[diagnostic::on_unimplemented(
    message = "the language `{L}` already has the case `{C}`",
    label = "added again here",
    note = "a case that a parent has is inherited; leave it out"
)]
pub trait NotInherited<C, L> {}

#[diagnostic::do_not_recommend]
impl<W: Once, C, L> NotInherited<C, L> for W {}

// The macro has left the case out, and said why.
#[diagnostic::do_not_recommend]
impl<C, L> NotInherited<C, L> for Nope {}

/// Checks that a removed case is one of the inherited entries of that name.
pub fn removed_from<Entries: Table, L, C: Case>(_: Tag<C>)
where
    FindIn<Entries, C::Id>: WasInherited<Flat<W16, Unnamed<Entries>>, C, L>,
{
}

#[diagnostic::on_unimplemented(
    message = "`{L}` cannot remove `{C}`, because no parent has that case",
    label = "not inherited",
    note = "a parent has another case of this name; import that one"
)]
pub trait WasInherited<R, C, L> {}

#[diagnostic::do_not_recommend]
impl<W: Once + Path<R, Target = C>, R: Row, C, L> WasInherited<R, C, L> for W {}

#[diagnostic::do_not_recommend]
impl<R, C, L> WasInherited<R, C, L> for Many {}

/// Checks that two lists are for different sorts.
pub fn distinct_sorts<A: Sort, B: Sort>()
where
    SameSort<A, B>: Distinct<A>,
{
}

#[diagnostic::on_unimplemented(
    message = "the sort `{S}` is listed under two names",
    note = "spell a sort the same way in a language and in its parents"
)]
pub trait Distinct<S>: Bool {}

#[diagnostic::do_not_recommend]
impl<S> Distinct<S> for No {}
