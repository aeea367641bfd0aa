//! Deciding `Within`: every case is sent to its place in the larger language.

use core::convert::Infallible;
use core::marker::PhantomData;

use super::annotated::CarriesTo;
use super::bounds::ByCases;
use super::locate::InLanguage;
use super::{Language, Whole};
use crate::case::Case;
use crate::identity::sort::{Family, Sort};
use crate::pass::Pass;
use crate::pass::routes::{Carry, Rules};
use crate::pass::sorts::Runs;
use crate::row::access::Access;
use crate::row::convert::{Convert, SendTo};
use crate::row::dispatch::{Route, Routing};
use crate::row::{Empty, View};
use crate::term::Fix;

pub trait Embedding<L: Language, R: Language> {
    fn view<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Whole<R>>
    where
        L: 'a,
        R: 'a;

    fn term<S: Sort>(term: Fix<L, S>) -> Fix<R, S>;

    fn carry(annotation: Option<L::Annotation>) -> Option<R::Annotation>;
}

type ViewRoute<L, R> = Route<Whole<L>, Always<SendTo<InLanguage<R>>>, Empty>;

impl<L: CarriesTo<R>, R: Language> Embedding<L, R> for ByCases
where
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
