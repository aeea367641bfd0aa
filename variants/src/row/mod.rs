//! The second idea: a *row* is a set of cases, together with the enum that holds any one of them.
//!
//! A [`Row`] is a single case, `Empty`, a `Coproduct` of two rows, or one of the flat enums in `flat/`. A
//! value of that enum is a *node*. A *view* is what a `match` sees: an enum of the same cases that owns or
//! borrows the node's case. Users name languages, which are built from rows.

pub(crate) mod call;
pub(crate) mod convert;
pub(crate) mod coproduct;
pub(crate) mod each;
pub(crate) mod parts;
pub(crate) mod path;
pub(crate) mod routing;
pub(crate) mod search;
pub(crate) mod single;
pub(crate) mod wording;

use self::routing::Routing;
use crate::case::Case;
use crate::case::family::Family;
use crate::case::functor::Functor;
use crate::case::info::{CaseInfo, Listing};
use crate::case::sort::{Sort, SortFilter};
use crate::case::sort_set::SortSet;
use crate::type_level::access::{Access, Exclusive, Owned, Shared};
use crate::type_level::id::Id;
use crate::type_level::search::Witness;
use crate::type_level::wording::Tally;

/// One of the cases of `R`, with children from `F`.
pub type Node<F, R> = <R as Functor>::With<F>;
pub type View<'a, A, F, R> = <R as Row>::View<'a, A, F>;
pub type Find<R, C> = <R as Row>::Find<<C as Case>::Id>;

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case",
    label = "not a case",
    note = "put `#[variant]` on the declaration of `{Self}`"
)]
pub trait Row: Functor {
    /// One more than the last position of a case.
    const SLOTS: usize;
    /// The names of the case and its sort, if this row is a single case.
    const INFO: &'static CaseInfo = &CaseInfo::NONE;

    const LISTING: &'static Listing;

    /// One of the cases, owned or borrowed as `A` says. This is what a `match` sees.
    type View<'a, A: Access, F: Family + 'a>
    where
        Self: 'a;

    /// Searches for the case with the id `I`, and gives its path, `Nope` or `Many`: the paper's `Into`.
    type Find<I: Id>: Witness;
    /// The cases as nested `Coproduct`s, for bounds that must hold of each.
    type Tree: Row;
    /// The same row, with `Empty` in place of each case of `Mask`.
    type Without<Mask: Row>: Row;
    /// The route that converts a view of this row, where `Op` chooses the route of each case. See `routing.rs`.
    type Route<Op: Routing>;
    /// The set `Known`, with the sorts of this row's cases added.
    type Sorts<Known: SortSet>: SortSet;
    /// The tally `Known`, with each case added whose sort `Filter` admits.
    type Count<Filter: SortFilter, Known: Tally>: Tally;
    /// `Self` if it is a single case, and otherwise `Empty`.
    type Sole: Row;
    /// The sort of the case, if this row is a single case. Other rows give `Expr`.
    type Home: Sort;

    fn view<'a, F: Family + 'a>(node: Self::With<F>) -> Self::View<'a, Owned, F>
    where
        Self: 'a;
    fn view_ref<'a, F: Family + 'a>(node: &'a Self::With<F>) -> Self::View<'a, Shared, F>
    where
        Self: 'a;
    fn view_mut<'a, F: Family + 'a>(node: &'a mut Self::With<F>) -> Self::View<'a, Exclusive, F>
    where
        Self: 'a;
    fn unview<'a, F: Family + 'a>(view: Self::View<'a, Owned, F>) -> Self::With<F>
    where
        Self: 'a;

    /// A number that is the same for two nodes exactly when their case is.
    fn position<F: Family>(node: &Self::With<F>) -> usize;
    /// The case at a position, or one without a name if none is there.
    fn case_at(position: usize) -> &'static CaseInfo;
}
