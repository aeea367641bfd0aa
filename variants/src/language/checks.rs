//! Checks that `#[language]` cannot make itself, because they need types. It calls these functions in code
//! that never runs, and their bounds do the checking.

use core::marker::PhantomData;

use super::build_time::{AddedOnce, InTables, ListedIn};
use super::named::Named;
use super::wording::{Distinct, NamedOnce, WasInherited};
use crate::case::sort::{SameSort, Sort};
use crate::case::wording::IsSort;
use crate::case::{Case, Tag};
use crate::flat::Flat;
use crate::flat::layout::Unnamed;
use crate::flat::sums::W16;
use crate::flat::table::{FindIn, Table};

/// Checks that a case is listed under its own sort.
pub fn listed_under<C: Case<Sort: IsSort<S, C>>, S>() {}

/// Checks that two sorts of one name are the same sort.
pub fn one_sort<A: NamedOnce<B>, B>() {}

/// Checks that an added case is not inherited as well.
pub fn added_once<C: AddedOnce<L, Among>, L, Among>(_: PhantomData<Among>) {}

/// Returns a probe whose `__among` names the lookup for [`added_once`]. That is all the tables of `L` if its
/// base lists `C`, and otherwise only `L::Others`, which saves searching the many cases of the base.
pub fn inherited<C, L>() -> IfInBase<C, L> {
    IfInBase::NEW
}

probes!([C, L] IfInBase => OtherwiseAmongOthers);

impl<C: ListedIn<L::Base>, L: Named> IfInBase<C, L> {
    pub fn __among(&self) -> PhantomData<InTables<L>> {
        PhantomData
    }
}

impl<C, L: Named> OtherwiseAmongOthers<C, L> {
    pub fn __among(&self) -> PhantomData<L::Others> {
        PhantomData
    }
}

/// Checks that a removed case is one of the inherited entries of that name.
pub fn removed_from<Entries: Table, L, C: Case>(_: Tag<C>)
where
    FindIn<Entries, C::Id>: WasInherited<Flat<W16, Unnamed<Entries>>, C, L>,
{
}

/// Checks that two lists are for different sorts.
pub fn distinct_sorts<A: Sort, B: Sort>()
where
    SameSort<A, B>: Distinct<A>,
{
}
