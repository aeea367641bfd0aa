//! For build time only: a full match on a long language finds each arm without a search.
//!
//! `flat/build_time/by_rank.rs` says how.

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

/// The arms are the cases of the sort `S`, in the order of their names.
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

/// Searching is cheap for a short match, and it is the only way for a row. It is also right for a
/// language that is not inferred yet, because the scrutinee's type then depends on the arms alone.
pub trait PrefersSearch<N> {}

impl<R> PrefersSearch<W16> for R {}
impl<R: Language<Kind = Structural>> PrefersSearch<W64> for R {}
impl<R: Language<Kind = Structural>> PrefersSearch<W256> for R {}
