//! Rows: how a set of cases is stored, searched and branched on.
//!
//! A [`Row`] is a single case, [`Empty`], a [`Coproduct`] of rows, one flat enum of a named
//! language, or a row with some cases masked. Users see only languages, which are built from these.

pub(crate) mod access;
pub(crate) mod convert;
pub(crate) mod coproduct;
pub(crate) mod dispatch;
pub(crate) mod flat;
pub(crate) mod masked;
mod single;
pub(crate) mod table;
pub(crate) mod witness;

use core::ops::ControlFlow;

pub use self::coproduct::{Cases2, Coproduct, Empty, Node2};

use self::access::{Access, Exclusive, Owned, Shared};
use self::dispatch::Routing;
use self::witness::Witness;
use crate::case::{Case, CaseInfo, Mapper, Visitor, VisitorMut};
use crate::identity::id::Id;
use crate::identity::sort::Family;
use crate::identity::sort_set::SortSet;

pub type Node<F, R> = <R as Row>::Node<F>;
pub type View<'a, A, F, R> = <R as Row>::View<'a, A, F>;
pub type Find<R, C> = <R as Row>::Find<<C as Case>::Id>;
/// The cases of `R` as nested `Coproduct`s, for bounds that must hold of each.
pub type Tree<R> = <R as Row>::Tree<Empty>;

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case",
    label = "not a case",
    note = "put `#[variant]` on the declaration of `{Self}`"
)]
pub trait Row: Sized {
    /// One of the cases, with children from `F`.
    type Node<F: Family>;
    /// One of the cases, owned or borrowed as `A` says. This is what a `match` sees.
    type View<'a, A: Access, F: Family + 'a>
    where
        Self: 'a;

    /// The paper's `Into`: the path to the case with this id, `Nope`, or `Many`.
    type Find<I: Id>: Witness;
    type Tree<Except: Row>: Row;
    /// What carries out `Op` on this row, given that the cases in `Except` never occur.
    type Route<Op: Routing, Except: Row>;
    /// `Absent` if this row has the case `C`, and otherwise `Route`.
    type Unless<C: Case, Route>;
    /// `Known`, and the sorts of these cases.
    type Sorts<Known: SortSet>: SortSet;
    /// `Self` if it is a single case, and otherwise `Empty`.
    type Sole: Row;

    fn view<'a, F: Family + 'a>(node: Self::Node<F>) -> Self::View<'a, Owned, F>
    where
        Self: 'a;
    fn view_ref<'a, F: Family + 'a>(node: &'a Self::Node<F>) -> Self::View<'a, Shared, F>
    where
        Self: 'a;
    fn view_mut<'a, F: Family + 'a>(node: &'a mut Self::Node<F>) -> Self::View<'a, Exclusive, F>
    where
        Self: 'a;
    fn unview<'a, F: Family + 'a>(view: Self::View<'a, Owned, F>) -> Self::Node<F>
    where
        Self: 'a;

    fn try_map<F: Family, G: Family, M: Mapper<F, G>>(
        node: Self::Node<F>,
        mapper: &mut M,
    ) -> Result<Self::Node<G>, M::Error>;
    fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(
        node: &'a Self::Node<F>,
        visitor: &mut V,
    ) -> ControlFlow<V::Break>
    where
        Self: 'a;
    fn visit_mut<F: Family, V: VisitorMut<F>>(node: &mut Self::Node<F>, visitor: &mut V);

    fn case<F: Family>(node: &Self::Node<F>) -> &'static CaseInfo;
    fn each_case(f: &mut impl FnMut(CaseInfo));
}
