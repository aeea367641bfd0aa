//! Seeing a term of a generic language as one of the language that its bound names.

use crate::language::bounds::Within;
use crate::language::within::Embedding;
use crate::language::{Language, Whole};
use crate::row::access::Access;
use crate::row::case::Case;
use crate::row::flat::Flat;
use crate::row::identity::sort::Family;
use crate::row::{Coproduct, Empty, View};

/// A row whose cases are known here. No bound on a language implies it.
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
