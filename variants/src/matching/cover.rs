//! Sending each case of a language to its arm, in a match without a catch-all.
//!
//! A case that has no arm is a compile error here, which is what makes the match exhaustive.

use core::marker::PhantomData;

use super::arms::{ArmsRow, HasSort};
use super::wording::{Covers, MatchedTwice};
use crate::case::Case;
use crate::case::family::Family;
use crate::case::sort::{Sort, SortFilter};
use crate::flat::table::Table;
use crate::language::{Language, Whole};
use crate::row::convert::{Convert, Destination, Route, SendTo, Viewing};
use crate::row::each::Each;
use crate::row::routing::{Absent, Routing};
use crate::row::search::{Missing, Searched, ToPath};
use crate::row::{Find, Row, View};
use crate::type_level::access::Access;
use crate::type_level::bool::Bool;
use crate::type_level::search::IfFound;
use crate::type_level::witness::{Many, Unique};

/// A way to turn a node of the language `R` into one of `To`, the row that has a variant for each arm.
pub trait Cover<R: Language, To: Row> {
    fn cover<'a, A: Access, F: Family + 'a>(view: View<'a, A, F, Whole<R>>) -> View<'a, A, F, To>
    where
        (R, To): 'a;
}

/// The [`Cover`] that finds the arm for each case of the sort `S` by searching the arms.
pub struct SearchedArms<S, Arms>(PhantomData<(S, Arms)>);

type SearchRoute<R, S, To> = Route<Whole<R>, ToArms<R, S, To>>;

impl<R: Language, To: Row, S: SortFilter, Arms: Table> Cover<R, To> for SearchedArms<S, Arms>
where
    ArmsRow<Arms>: Each<HasSort<S>>,
    Missing<Whole<R>, S, To>: Covers<R, ()>,
    SearchRoute<R, S, To>: Convert<Whole<R>, To>,
{
    #[inline]
    fn cover<'a, A: Access, F: Family + 'a>(view: View<'a, A, F, Whole<R>>) -> View<'a, A, F, To>
    where
        (R, To): 'a,
    {
        SearchRoute::<R, S, To>::convert::<A, F>(view, &mut Viewing::default())
    }
}

pub struct ToArms<R, S, To>(PhantomData<(R, S, To)>);

impl<R, S: SortFilter, To: Row> Routing for ToArms<R, S, To> {
    // A case is sent to its arm if it has the sort `S` and has an arm. Otherwise its route is `Absent`.
    // `Covers` reports the cases of the sort `S` that have no arm.
    type Route<C: Case> = <S::Admits<C::Sort> as Bool>::If<
        IfFound<Find<To, C>, SendTo<AmongArms<Searched<To, C>, R>>, Absent>,
        Absent,
    >;
    type OfSort<Own: Sort, Route> = <S::Admits<Own> as Bool>::If<Route, Absent>;
}

/// The outcome of looking for a case of `R` among the arms.
pub struct AmongArms<Outcome, R>(PhantomData<(Outcome, R)>);

impl<C: Case, To: Row, P, R> Destination<C, To> for AmongArms<Unique<P>, R>
where
    Unique<P>: ToPath<To, C, R>,
{
    type Path = <Unique<P> as ToPath<To, C, R>>::Path;
}

impl<C: Case, To: Row, R: MatchedTwice<C>> Destination<C, To> for AmongArms<Many, R> {
    type Path = R::Path<To>;
}
