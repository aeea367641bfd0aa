//! The bound `Within`, which holds if every case can be sent to its place in the larger language.

use core::marker::PhantomData;

use super::locate::WholePath;
use super::transfer::CarriesTo;
use super::wording::Receives;
use super::{Language, Whole};
use crate::case::Case;
use crate::case::family::Family;
use crate::case::sort::Sort;
use crate::row::convert::{Convert, Route, Viewing};
use crate::row::parts::Parts;
use crate::row::path::Path;
use crate::row::routing::Routing;
use crate::row::{Row, View};
use crate::type_level::access::Access;
use crate::type_level::bool::Yes;
use crate::type_level::build_time::Gate;

/// Every case of the language is in `R`. Generic code needs this to match exhaustively.
///
/// ```
#[doc = example_cases!()]
/// fn eval<L: Within<cases![Const, Plus, Neg]>>(term: &Fix<L>) -> i64 {
///     cases!(match term {
///         Const(n) => *n,
///         Plus(a, b) => eval(a) + eval(b),
///         Neg(a) => -eval(a),
///     })
/// }
/// assert_eq!(eval(&one_plus_two::<Arith>()), 3);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be within `{R}`",
    label = "may have other cases",
    note = "in generic code, add the bound `{Self}: Within<..>` with the cases or the language"
)]
pub trait Within<R: Language>: Language {
    #[doc(hidden)]
    type Embedding: Embedding<Self, R>;
}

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

/// The route of a case from the language `L` to its place in `M`. `SendTo` could do this, but its
/// `Destination` bound would add a line to an error that is long already.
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
