//! *Widening*: viewing a node of a generic language `L: Within<R>` as a node of `R`, whose cases are known.

use crate::case::Case;
use crate::case::family::Family;
use crate::flat::Flat;
use crate::language::within::{Embedding, Within};
use crate::language::{Language, Whole};
use crate::row::View;
use crate::row::coproduct::{Coproduct, Empty};
use crate::type_level::access::Access;

/// A row whose cases are known where the match is written. No bound on a language implies this trait, so
/// probes use it to tell a known language from a generic one.
pub trait Concrete {}

impl<C: Case> Concrete for C {}
impl Concrete for Empty {}
impl<A: Concrete, B: Concrete> Concrete for Coproduct<A, B> {}
impl<W, X> Concrete for Flat<W, X> {}

pub trait Widen<L: Language, R: Language> {
    fn widen<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Whole<R>>
    where
        L: 'a,
        R: 'a;
}

pub struct Itself;
pub struct ByBound;

impl<L: Language> Widen<L, L> for Itself {
    #[inline]
    fn widen<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Whole<L>>
    where
        L: 'a,
    {
        view
    }
}

impl<L: Within<R>, R: Language> Widen<L, R> for ByBound {
    #[inline]
    fn widen<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Whole<R>>
    where
        L: 'a,
        R: 'a,
    {
        L::Embedding::view::<A, F>(view)
    }
}
