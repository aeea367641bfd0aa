//! For build time only: an exhaustive match on a language of many cases finds each arm without a search.
//!
//! It uses the rank of each case, which `flat/build_time/by_rank.rs` explains.

use core::marker::PhantomData;

use crate::case::family::Family;
use crate::case::sort::Sort;
use crate::flat::build_time::by_rank::ByRank;
use crate::flat::sums::{W16, W64, W256};
use crate::language::structural::Structural;
use crate::language::{Language, PathTo, RowOf, Whole};
use crate::matching::cover::Cover;
use crate::row::convert::Convert;
use crate::row::path::Path;
use crate::row::{Row, View};
use crate::type_level::access::Access;
use crate::type_level::never::ruled_out;

/// The [`Cover`] for a match whose arms are exactly the cases of the sort `S`, in the order of their names.
pub struct RankedArms<S>(PhantomData<S>);

impl<R: Language, To: Row, S: Sort> Cover<R, To> for RankedArms<S>
where
    ByRank: Convert<RowOf<R, S>, To>,
{
    #[inline]
    fn cover<'a, A: Access, F: Family + 'a>(view: View<'a, A, F, Whole<R>>) -> View<'a, A, F, To>
    where
        (R, To): 'a,
    {
        match PathTo::<R, S>::project::<A, F>(view) {
            Ok(view) => {
                <ByRank as Convert<RowOf<R, S>, To>>::convert::<A, F>(view, &mut PhantomData)
            }
            Err(_) => ruled_out(),
        }
    }
}

/// The language `Self` should search the arms of a match of the width `N`, and not use ranks.
///
/// A search is cheap for a short match, and a structural language has no ranks. A search is also right for a
/// language that is not inferred yet, because the type that the native `match` sees then depends on the arms alone.
pub trait PrefersSearch<N> {}

impl<R> PrefersSearch<W16> for R {}
impl<R: Language<Kind = Structural>> PrefersSearch<W64> for R {}
impl<R: Language<Kind = Structural>> PrefersSearch<W256> for R {}
