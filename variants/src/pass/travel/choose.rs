//! Choosing the cheapest way to travel that works for a pass.

use core::marker::PhantomData;

use super::aligned::Aligned;
use super::in_place::InPlace;
use super::moved::Moved;
use super::rebuilding::{Rebuilding, SameLanguage};
use super::wording::{Forgetful, Forgotten};
use super::{Drive, Travel};
use crate::case::Case;
use crate::case::sort::Sort;
use crate::case::sort_set::list::{NoSorts, Sorts};
use crate::children::Shape;
use crate::language::Language;
use crate::pass::annotations::Annotates;
use crate::pass::driver::{Drivable, HandledBy, Spliced};
use crate::pass::run::Runs;
use crate::term::{Fix, Terms};
use crate::type_level::bool::{No, Yes};
use crate::type_level::wording::Tally;

/// The way to travel that works between any two languages. Generic passes use it.
pub type Anywhere = Rebuilding<Moved>;

/// The way to travel for a pass from `L` to `L`. It works in place, unless the pass splices or has an
/// `#[annotate]` method.
pub struct Staying<E>(PhantomData<E>);

/// Picks the way for [`Staying`]. `Self` is a pair: the sorts that the pass splices, and whether it has an
/// `#[annotate]` method.
pub trait StaysBy {
    type Travel;
}

impl StaysBy for (NoSorts, No) {
    type Travel = InPlace;
}

impl StaysBy for (NoSorts, Yes) {
    type Travel = Rebuilding<SameLanguage>;
}

impl<S, Others, Annotates> StaysBy for (Sorts<S, Others>, Annotates) {
    type Travel = Rebuilding<SameLanguage>;
}

impl<X: Drivable<L, L, E>, L: Language, E, H, T> Travel<X, L, L, H> for Staying<E>
where
    (Spliced<X, L, L, E>, Annotates<X, L, L, E>): StaysBy<Travel = T>,
    T: Travel<X, L, L, H>,
{
    #[inline]
    fn carry<S: Sort, D: Drive<L, L>>(term: Fix<L, S>, driver: &mut D) -> Fix<L, S> {
        T::carry(term, driver)
    }

    #[inline]
    fn each<Sh: Shape, D: Drive<L, L>>(
        value: Sh::Of<Terms<L>>,
        driver: &mut D,
    ) -> Sh::Of<Terms<L>> {
        T::each::<Sh, D>(value, driver)
    }
}

/// Starts a probe that picks the way to travel, for a pass whose two languages are known where it is declared.
#[inline(always)]
pub fn travel<X, L, M, E>() -> IfAligned<X, L, M, E> {
    IfAligned::NEW
}

probes!([X, L, M, E] IfAligned => IfMovable => IfForgetful => OtherwiseMoved);

pub trait IsEmpty {}

impl IsEmpty for NoSorts {}

// A pass that splices cannot use `Aligned`. That way also compiles the code to carry handled cases, and
// such a case may hold a single child of a spliced sort, for which the pass need not have a `#[merge]`.
impl<X: Runs<L, M, E, Rebuilding<Aligned>>, L: Language, M: Language, E> IfAligned<X, L, M, E>
where
    Spliced<X, L, M, E>: IsEmpty,
{
    #[inline(always)]
    pub fn __travel(&self) -> PhantomData<Rebuilding<Aligned>> {
        PhantomData
    }
}

impl<X: Runs<L, M, E, Anywhere>, L: Language, M: Language, E> IfMovable<X, L, M, E> {
    #[inline(always)]
    pub fn __travel(&self) -> PhantomData<Anywhere> {
        PhantomData
    }
}

impl<X: Drivable<L, M, E>, L: Language, M: Language, E> IfForgetful<X, L, M, E>
where
    <Forgotten<L, M, HandledBy<X, L, M, E>> as Tally>::First: Case,
{
    pub fn __travel(&self) -> PhantomData<Forgetful> {
        PhantomData
    }
}

impl<X, L, M, E> OtherwiseMoved<X, L, M, E> {
    pub fn __travel(&self) -> PhantomData<Anywhere> {
        PhantomData
    }
}
