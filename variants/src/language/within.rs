//! Deciding `Within`: every case is sent to its place in the larger language.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::annotated::CarriesTo;
use super::locate::Locates;
use super::parts::Parts;
use super::{Language, Whole};
use crate::case::Case;
use crate::identity::choice::{Gate, Yes};
use crate::identity::sort::{Family, Sort};
use crate::pass::Pass;
use crate::pass::routes::{Carry, Rules};
use crate::pass::sorts::Runs;
use crate::row::access::Access;
use crate::row::convert::{Convert, Viewing};
use crate::row::dispatch::{Route, Routing};
use crate::row::witness::Path;
use crate::row::{Empty, Row, View};
use crate::term::Fix;

pub trait Embedding<L: Language, R: Language>: Gate<(L,)> {
    fn view<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Whole<R>>
    where
        L: 'a,
        R: 'a;

    fn term<S: Sort>(term: Fix<L, S>) -> Fix<R, S>;

    fn carry(annotation: Option<L::Annotation>) -> Option<R::Annotation>;
}

type ViewRoute<L, R> = Route<Whole<L>, Always<Relocate<L, R>>, Empty>;

impl<L: CarriesTo<R>, R: Language> Embedding<L, R> for R
where
    R: Gate<(L,), Open = Yes>,
    ViewRoute<L, R>: Convert<Whole<L>, Whole<R>>,
    Embed: Pass<L, R>,
{
    #[inline]
    fn view<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Whole<R>>
    where
        L: 'a,
        R: 'a,
    {
        ViewRoute::<L, R>::convert::<A, F>(view, PhantomData)
    }

    fn term<S: Sort>(term: Fix<L, S>) -> Fix<R, S> {
        let Ok(term) = Embed.__step(term);
        term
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
pub trait Receives<C, L>: Locates<C> {}

#[diagnostic::do_not_recommend]
impl<C, L, M: Locates<C>> Receives<C, L> for M {}

/// The route of a case from the language `L` to its place in `M`. It is not a `SendTo`, whose
/// `Destination` would add a line to an error that is long already.
pub struct Relocate<L, M>(PhantomData<(L, M)>);

impl<C: Case, To: Row, L, M: Receives<C, L, Parts: Parts<Whole = To>>> Convert<C, To>
    for Relocate<L, M>
{
    #[inline]
    fn convert<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, C>,
        _: Viewing<'a, A, F>,
    ) -> View<'a, A, F, To>
    where
        C: 'a,
        To: 'a,
    {
        M::Path::inject_view::<A, F>(view)
    }
}

/// Gives every case the same route.
pub struct Always<Route>(PhantomData<Route>);

impl<R> Routing for Always<R> {
    type Route<C: Case> = R;
}

/// The pass that changes nothing.
pub struct Embed;

impl<L, R> Rules<L, R, Infallible> for Embed {
    type Routing = Always<Carry>;
}

impl<L: Language, M: Language> Pass<L, M, Infallible> for Embed
where
    Self: Runs<L, M, Infallible>,
{
    fn __step<S: Sort>(&mut self, term: Fix<L, S>) -> Result<Fix<M, S>, Infallible> {
        self.step(term)
    }
}
