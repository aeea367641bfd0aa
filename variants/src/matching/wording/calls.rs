//! For the wording of errors only: the last call that each kind of match makes.
//!
//! rustc quotes the signature of the function whose bound has failed. So each of these has its bounds
//! gathered in one trait, and fits on a line.

use crate::flat::table::Table;
use crate::language::Language;
use crate::language::defaulting::Fallback;
use crate::language::remove::Remove;
use crate::matching::arms::{ArmsRow, HasSort};
use crate::matching::cover::Cover;
use crate::matching::exhaustive::ExhaustiveMatch;
use crate::matching::partial::{PartialMatch, Select, SpeltOnce};
use crate::matching::rest::{Parted, split};
use crate::matching::subject::{ArmView, Peek, Subject};
use crate::matching::widen::Widen;
use crate::row::Row;
use crate::row::each::Each;
use crate::row::parts::Parts;

impl<'a, W, R, How, To: Row + 'a, Arms> ExhaustiveMatch<W, R, How, To, Arms> {
    /// The macro passes `0` as the last argument. If nothing fixes the subject's language, rustc makes that
    /// an `i32`, and the language becomes the row of the arms. See `language/defaulting.rs`.
    #[inline]
    pub fn __select<T: Covered<'a, Self, To, I>, I>(self, subject: T, _: I) -> ArmView<'a, T, To> {
        subject.cover()
    }
}

pub trait Covered<'a, P, To: Row + 'a, I>: Subject<'a> {
    fn cover(self) -> ArmView<'a, Self, To>;
}

impl<'a, T: Subject<'a>, W, R: Language + 'a, How, To: Row + 'a, Arms: Table, I>
    Covered<'a, ExhaustiveMatch<W, R, How, To, Arms>, To, I> for T
where
    W: Widen<T::Language, R>,
    How: Cover<R, To>,
    I: Fallback<T::Language, ArmsRow<Arms>>,
{
    #[inline]
    fn cover(self) -> ArmView<'a, T, To> {
        How::cover::<T::Access, T::Children>(W::widen::<T::Access, T::Children>(self.into_view()))
    }
}

impl<'a, W, R, Arms: Row + 'a> PartialMatch<W, R, Arms> {
    #[inline]
    pub fn __select<T: Tested<'a, W, R, Arms>>(self, subject: T) -> Option<ArmView<'a, T, Arms>> {
        subject.test()
    }
}

pub trait Tested<'a, W, R, Arms: Row + 'a>: Subject<'a> {
    fn test(self) -> Option<ArmView<'a, Self, Arms>>;
}

impl<'a, T: Subject<'a>, W, R: Language + 'a, Arms> Tested<'a, W, R, Arms> for T
where
    W: Widen<T::Language, R>,
    Arms: Select<R> + Each<HasSort<T::Sort>> + Each<SpeltOnce<Arms, R>> + 'a,
{
    #[inline]
    fn test(self) -> Option<ArmView<'a, T, Arms>> {
        let view = W::widen::<T::Access, T::Children>(self.into_view());
        Arms::select::<T::Access, T::Children>(view).ok()
    }
}

type Branches<'a, T, Arms> = Parted<'a, T, ArmsRow<Arms>, ArmsRow<Arms>>;

#[inline]
pub fn with_rest<'a, T: Splits<'a, ArmsRow<A>>, A: Table + 'a>(of: T, _: A) -> Branches<'a, T, A> {
    of.split()
}

pub trait Splits<'a, C: Row + 'a>: Subject<'a> {
    fn split(self) -> Parted<'a, Self, C, C>;
}

impl<'a, T: Subject<'a, Language: Remove<C>> + Peek, C> Splits<'a, C> for T
where
    C: Each<HasSort<T::Sort>> + Language<Parts: Parts<Whole = C>> + 'a,
{
    #[inline]
    fn split(self) -> Parted<'a, T, C, C> {
        split::<T, C>(self)
    }
}
