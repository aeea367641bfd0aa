//! Cases and rows: what tells cases apart, and how a set of them is stored, searched and branched on.
//!
//! A [`Row`] is a single case, [`Empty`], a [`Coproduct`] of rows, or one flat enum of a named
//! language. Users see only languages, which are built from these.

pub(crate) mod access;
pub(crate) mod align;
pub(crate) mod call;
pub(crate) mod case;
pub(crate) mod contents;
pub(crate) mod convert;
pub(crate) mod coproduct;
pub(crate) mod every;
pub(crate) mod flat;
pub(crate) mod forward;
pub(crate) mod hints;
pub(crate) mod identity;
pub(crate) mod order;
pub(crate) mod parts;
mod single;
pub(crate) mod sums;
pub(crate) mod table;
pub(crate) mod tally;
pub(crate) mod witness;

pub use self::coproduct::{Cases2, Coproduct, Empty, Node2};

use self::access::{Access, Exclusive, Owned, Shared};
use self::case::{Case, CaseInfo, Functor};
use self::convert::Routing;
use self::identity::id::Id;
use self::identity::sort::{Family, Sort, SortFilter};
use self::identity::sort_set::SortSet;
use self::tally::Tally;
use self::witness::Witness;

/// One of the cases of `R`, with children from `F`.
pub type Node<F, R> = <R as Functor>::With<F>;
pub type View<'a, A, F, R> = <R as Row>::View<'a, A, F>;
pub type Find<R, C> = <R as Row>::Find<<C as Case>::Id>;

/// The cases of a row, for constants to go through. Positions in it are those of the row's `Tree`.
pub enum Listing {
    None,
    One(&'static CaseInfo),
    Both(&'static Listing, &'static Listing),
}

impl Listing {
    pub const fn has_sort<S: Sort>(&self) -> bool {
        match self {
            Self::None => false,
            Self::One(case) => case.has_sort::<S>(),
            Self::Both(first, second) => first.has_sort::<S>() || second.has_sort::<S>(),
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case",
    label = "not a case",
    note = "put `#[variant]` on the declaration of `{Self}`"
)]
pub trait Row: Functor {
    /// One more than the last position of a case.
    const SLOTS: usize;
    /// The names of the case, if this is a single one.
    const INFO: &'static CaseInfo = &CaseInfo::NONE;

    const LISTING: &'static Listing;

    /// One of the cases, owned or borrowed as `A` says. This is what a `match` sees.
    type View<'a, A: Access, F: Family + 'a>
    where
        Self: 'a;

    /// The paper's `Into`: the path to the case with this id, `Nope`, or `Many`.
    type Find<I: Id>: Witness;
    /// The cases as nested `Coproduct`s, for bounds that must hold of each.
    type Tree: Row;
    /// The same row, with `Empty` in place of each case of `Mask`.
    type Without<Mask: Row>: Row;
    /// What converts a view of this row as `Op` says.
    type Route<Op: Routing>;
    /// `Known`, and the sorts of these cases.
    type Sorts<Known: SortSet>: SortSet;
    /// `Known`, and those of these cases that `Filter` admits.
    type Count<Filter: SortFilter, Known: Tally>: Tally;
    /// `Self` if it is a single case, and otherwise `Empty`.
    type Sole: Row;
    /// The sort of the case, if this is a single one.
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
