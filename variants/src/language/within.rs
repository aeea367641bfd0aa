//! Deciding `Within`: every case is sent to its place in the larger language.

use core::marker::PhantomData;

use super::annotated::CarriesTo;
use super::locate::{Locates, WholePath};
use super::{Language, Whole};
use crate::row::access::Access;
use crate::row::case::Case;
use crate::row::convert::{Convert, Route, Routing, Viewing};
use crate::row::identity::choice::{Gate, Yes};
use crate::row::identity::sort::{Family, Sort};
use crate::row::parts::Parts;
use crate::row::witness::Path;
use crate::row::{Row, View};

pub trait Embedding<L: Language, R: Language>: Gate<(L,)> {
    fn view<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Whole<R>>
    where
        L: 'a,
        R: 'a;

    fn carry(annotation: Option<L::Annotation>) -> Option<R::Annotation>;
}

type ViewRoute<L, R> = Route<Whole<L>, Relocate<L, R>>;

impl<L: CarriesTo<R>, R: Language> Embedding<L, R> for R
where
    R: Gate<(L,), Open = Yes>,
    ViewRoute<L, R>: Convert<Whole<L>, Whole<R>>,
{
    #[inline]
    fn view<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Whole<R>>
    where
        L: 'a,
        R: 'a,
    {
        ViewRoute::<L, R>::convert::<A, F>(view, &mut PhantomData)
    }

    #[inline]
    fn carry(annotation: Option<L::Annotation>) -> Option<R::Annotation> {
        L::carry(annotation)
    }
}

#[diagnostic::on_unimplemented(
    message = "the case `{C}` is in `{L}`, but has no place in `{Self}`",
    label = "may hold a `{C}`",
    note = "the larger language must have `{C}`, exactly once; or remove it with a pass, or check at run time with `narrow`"
)]
pub trait Receives<C: Row, L>: Locates<C> {}

#[diagnostic::do_not_recommend]
impl<C: Row, L, M: Locates<C>> Receives<C, L> for M {}

/// The route of a case from the language `L` to its place in `M`. It is not a `SendTo`, whose
/// `Destination` would add a line to an error that is long already.
pub struct Relocate<L, M>(PhantomData<(L, M)>);

impl<C: Case, To: Row, L, M: Receives<C, L, Parts: Parts<Whole = To>>> Convert<C, To>
    for Relocate<L, M>
{
    #[inline]
    fn convert<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, C>,
        _: &mut Viewing<'a, A, F>,
    ) -> View<'a, A, F, To>
    where
        C: 'a,
        To: 'a,
    {
        WholePath::<M, C>::inject_view::<A, F>(view)
    }
}

impl<L, M> Routing for Relocate<L, M> {
    type Route<C: Case> = Self;
    type OfSort<S: Sort, Route> = Route;
}
