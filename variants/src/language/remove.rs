//! The bound `Remove`, and how it tells the removed cases of a node from the others.

use core::marker::PhantomData;

use super::has::Has;
use super::locate::{Locates, WholePath};
use super::subtract::Difference;
use super::transfer::CarriesTo;
use super::within::Within;
use super::{Language, Whole};
use crate::case::Case;
use crate::case::family::Family;
use crate::case::sort::Sort;
use crate::row::convert::{Convert, Destination, Route, SendTo};
use crate::row::coproduct::Coproduct;
use crate::row::parts::Parts;
use crate::row::routing::Routing;
use crate::row::search::{Searched, ToPath};
use crate::row::{Find, Row, View};
use crate::type_level::access::Access;
use crate::type_level::bool::Yes;
use crate::type_level::build_time::Gate;
use crate::type_level::search::IfFound;
use crate::type_level::witness::{Left, Right};

/// The case, or row, `C` can be taken out of the language: the paper's `L :-: C`. What is left is
/// [`Minus<L, C>`].
///
/// ```
#[doc = example_cases!()]
/// fn drop_signs<L: Remove<Neg>>(term: Fix<L>) -> Fix<Minus<L, Neg>> {
///     cases!(match term {
///         Neg(inner) => drop_signs(inner),
///         rest => Fix::new(rest.map(drop_signs)),
///     })
/// }
/// let signed: Fix<cases![Const, Plus, Neg]> = inj(Neg(one_plus_two()));
/// assert_eq!(drop_signs(signed), one_plus_two::<Arith>());
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot remove `{C}` from the language `{Self}`",
    label = "needs `{C}` in the language, exactly once",
    note = "check that the language has it and lists no case twice, or in generic code add the bound `Remove<{C}>`"
)]
pub trait Remove<C: Language>: Has<C> {
    /// The language that is left, also spelled [`Minus<Self, C>`].
    type Rest: Within<Self::Rest>;

    #[doc(hidden)]
    type Splitting: Splitting<Self, C, Self::Rest>;
}

/// The language `L` without the case, or row, `C`. A `Coproduct` keeps the rest of its nesting.
///
/// ```
#[doc = example_cases!()]
/// fn same(term: Fix<Minus<cases![Const, Neg, Plus], Neg>>) -> Fix<cases![Const, Plus]> {
///     term
/// }
/// ```
pub type Minus<L, C> = <L as Remove<C>>::Rest;

/// Gathers all that `Remove` needs into one bound, so that a failure is reported as one error.
#[diagnostic::on_unimplemented(
    message = "cannot remove `{C}` from the language `{Self}`",
    label = "needs `{C}` in the language, exactly once",
    note = "check that the language has it, and lists no case twice"
)]
pub trait Removes<C: Language>: Has<C> + Splitting<Self, C, Self::Remainder> {
    type Remainder: Within<Self::Remainder>;
}

type Remainder<L, C> = <<L as Language>::Kind as Difference<L, C>>::Rest;

#[diagnostic::do_not_recommend]
impl<L: Has<C, Kind: Difference<L, C>>, C: Language> Removes<C> for L
where
    L: Gate<C, Open = Yes>,
    Remainder<L, C>: Within<Remainder<L, C>>,
    L: Splitting<L, C, Remainder<L, C>>,
{
    type Remainder = Remainder<L, C>;
}

/// Splits a view of `L` into either a case of `C` or a case of `Rest`: the paper's `Without`.
pub trait Splitting<L: Language, C: Language, Rest: Language>: Gate<C> {
    fn split<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Sides<C, Rest>>
    where
        L: 'a,
        C: 'a,
        Rest: 'a;

    fn carry(annotation: Option<L::Annotation>) -> Option<Rest::Annotation>;
}

type Sides<C, Rest> = Coproduct<Whole<C>, Whole<Rest>>;
type SplitRoute<L, C, Rest> = Route<Whole<L>, Partition<C, Rest>>;

impl<L: CarriesTo<Rest>, C: Language, Rest: Language> Splitting<L, C, Rest> for L
where
    L: Gate<C, Open = Yes>,
    SplitRoute<L, C, Rest>: Convert<Whole<L>, Sides<C, Rest>>,
{
    #[inline]
    fn split<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Sides<C, Rest>>
    where
        L: 'a,
        C: 'a,
        Rest: 'a,
    {
        SplitRoute::<L, C, Rest>::convert::<A, F>(view, &mut PhantomData)
    }

    #[inline]
    fn carry(annotation: Option<L::Annotation>) -> Option<Rest::Annotation> {
        <L as CarriesTo<Rest>>::carry(annotation)
    }
}

/// The routing that sends each case of `Removed` to the left side of a `Coproduct`, and any other to the right.
pub struct Partition<Removed, Rest>(PhantomData<(Removed, Rest)>);

impl<Removed: Language, Rest> Routing for Partition<Removed, Rest> {
    type Route<C: Case> = SendTo<IfFound<Find<Whole<Removed>, C>, Taken<Removed>, Kept<Rest>>>;
    type OfSort<S: Sort, Route> = Route;
}

pub struct Taken<Removed>(PhantomData<Removed>);
pub struct Kept<Rest>(PhantomData<Rest>);

impl<C: Case, A: Row, B: Row, Removed> Destination<C, Coproduct<A, B>> for Taken<Removed>
where
    Searched<A, C>: ToPath<A, C, Removed>,
{
    type Path = Left<<Searched<A, C> as ToPath<A, C, Removed>>::Path>;
}

impl<C: Case, A: Row, B: Row, Rest> Destination<C, Coproduct<A, B>> for Kept<Rest>
where
    Rest: Locates<C, Parts: Parts<Whole = B>>,
{
    type Path = Right<WholePath<Rest, C>>;
}
