//! A case is the row of that one case.

use super::coproduct::Empty;
use super::routing::Routing;
use super::{Find, Row};
use crate::case::Case;
use crate::case::family::Family;
use crate::case::info::{CaseInfo, Listing};
use crate::case::sort::SortFilter;
use crate::case::sort_set::SortSet;
use crate::type_level::access::Access;
use crate::type_level::bool::Bool;
use crate::type_level::id::Id;
use crate::type_level::search::{Equality, Witness};
use crate::type_level::wording::Tally;

#[diagnostic::do_not_recommend]
impl<C: Case> Row for C {
    const SLOTS: usize = 1;
    const INFO: &'static CaseInfo = &CaseInfo::of::<C>();
    const LISTING: &'static Listing = &Listing::One(Self::INFO);

    type View<'a, A: Access, F: Family + 'a>
        = A::Of<'a, C::With<F>>
    where
        Self: 'a;

    // Into f f = Refl; Into f g = Nope
    type Find<I: Id> = <I::Equals<C::Id> as Equality>::Witness;
    type Tree = C;
    type Without<Mask: Row> = <<Find<Mask, C> as Witness>::Found as Bool>::IfRow<Empty, C>;
    type Route<Op: Routing> = Op::Route<C>;
    type Sorts<Known: SortSet> = Known::Insert<C::Sort>;
    type Count<Filter: SortFilter, Known: Tally> =
        <Filter::Admits<C::Sort> as Bool>::IfTally<Known::Add<C>, Known>;
    type Sole = C;
    type Home = C::Sort;

    #[inline]
    fn view<'a, F: Family + 'a>(node: C::With<F>) -> C::With<F>
    where
        Self: 'a,
    {
        node
    }

    #[inline]
    fn view_ref<'a, F: Family + 'a>(node: &'a C::With<F>) -> &'a C::With<F>
    where
        Self: 'a,
    {
        node
    }

    #[inline]
    fn view_mut<'a, F: Family + 'a>(node: &'a mut C::With<F>) -> &'a mut C::With<F>
    where
        Self: 'a,
    {
        node
    }

    #[inline]
    fn unview<'a, F: Family + 'a>(view: C::With<F>) -> C::With<F>
    where
        Self: 'a,
    {
        view
    }

    #[inline]
    fn position<F: Family>(_: &C::With<F>) -> usize {
        0
    }

    #[inline]
    fn case_at(_: usize) -> &'static CaseInfo {
        Self::INFO
    }
}
