//! Getting at one case of a subject, by whichever bound its language has.

use core::marker::PhantomData;

use crate::case::Case;
use crate::language::Language;
use crate::language::has::Has;
use crate::language::locate::WholePath;
use crate::language::remove::{Remove, Splitting};
use crate::language::within::Within;
use crate::matching::subject::{ArmView, Matchable, Peek, Subject, ViewOf};
use crate::matching::widen::{ByBound, Widen};
use crate::row::View;
use crate::row::coproduct::Cases2;
use crate::row::path::Path;
use crate::type_level::access::{Access, Exclusive, Owned, Shared};

/// A way to test a subject of the language `L` for the case `C`. There is one impl for each kind of bound
/// that generic code may have: `Has`, `Within` and `Remove`.
pub trait Reach<L: Language, C: Case> {
    fn in_view<'a, T: Matchable<Language = L> + 'a, A: Access>(
        view: ViewOf<'a, A, T>,
    ) -> Option<View<'a, A, T::Children, C>>
    where
        (Self, L, C): 'a,
        Self: Sized;

    #[inline]
    fn peek<'a, T: Peek<Language = L>>(subject: &'a T) -> Option<&'a C::With<T::Children>>
    where
        (Self, L, C): 'a,
        Self: Sized,
    {
        Self::in_view::<T, Shared>(subject.peek())
    }

    #[inline]
    fn take<'a, T: Subject<'a, Language = L>>(subject: T) -> Option<ArmView<'a, T, C>>
    where
        (Self, L, C): 'a,
        Self: Sized,
    {
        Self::in_view::<T, T::Access>(subject.into_view())
    }
}

pub struct Directly;

impl<L: Has<C>, C: Case> Reach<L, C> for Directly {
    #[inline]
    fn in_view<'a, T: Matchable<Language = L> + 'a, A: Access>(
        view: ViewOf<'a, A, T>,
    ) -> Option<View<'a, A, T::Children, C>>
    where
        (Self, L, C): 'a,
    {
        WholePath::<T::Language, C>::project::<A, T::Children>(view).ok()
    }

    #[inline]
    fn peek<'a, T: Peek<Language = L>>(subject: &'a T) -> Option<&'a C::With<T::Children>>
    where
        (Self, L, C): 'a,
    {
        subject.peek_case::<C>()
    }

    #[inline]
    fn take<'a, T: Subject<'a, Language = L>>(subject: T) -> Option<ArmView<'a, T, C>>
    where
        (Self, L, C): 'a,
    {
        subject.into_case::<C>()
    }
}

pub struct InLarger<R>(PhantomData<R>);

impl<L: Within<R>, R: Has<C>, C: Case> Reach<L, C> for InLarger<R> {
    #[inline]
    fn in_view<'a, T: Matchable<Language = L> + 'a, A: Access>(
        view: ViewOf<'a, A, T>,
    ) -> Option<View<'a, A, T::Children, C>>
    where
        (Self, L, C): 'a,
    {
        let view = <ByBound as Widen<T::Language, R>>::widen::<A, T::Children>(view);
        WholePath::<R, C>::project::<A, T::Children>(view).ok()
    }
}

pub struct InRemovable<R>(PhantomData<R>);

impl<L: Remove<R>, R: Has<C>, C: Case> Reach<L, C> for InRemovable<R> {
    #[inline]
    fn in_view<'a, T: Matchable<Language = L> + 'a, A: Access>(
        view: ViewOf<'a, A, T>,
    ) -> Option<View<'a, A, T::Children, C>>
    where
        (Self, L, C): 'a,
    {
        match L::Splitting::split::<A, T::Children>(view) {
            Cases2::Left(view) => WholePath::<R, C>::project::<A, T::Children>(view).ok(),
            Cases2::Right(_) => None,
        }
    }
}

/// Lends a guard the case `C` of the subject `T`. `Self` is the subject's [`Access`].
///
/// The subject is borrowed for `'b`, and the case is lent for `'r`. If the subject is itself a shared
/// reference, `'r` is the lifetime `'a` of that reference, which may be longer than `'b`.
pub trait Lend<'a, 'b, 'r, T: Matchable, W, C: Case> {
    fn lend(subject: &'b T) -> Option<&'r C::With<T::Children>>;
}

macro_rules! lent_while_borrowed {
    ($($access:ty),*) => {$(
        impl<'b: 'r, 'r, T: Peek + 'r, W: Reach<T::Language, C> + 'r, C: Case + 'r> Lend<'_, 'b, 'r, T, W, C>
            for $access
        {
            #[inline]
            fn lend(subject: &'b T) -> Option<&'r C::With<T::Children>> {
                W::peek(subject)
            }
        }
    )*};
}

lent_while_borrowed!(Owned, Exclusive);

impl<'a, T, W: Reach<T::Language, C> + 'a, C: Case + 'a> Lend<'a, '_, 'a, T, W, C> for Shared
where
    T: Subject<'a, Access = Self> + Copy,
{
    #[inline]
    fn lend(subject: &T) -> Option<&'a C::With<T::Children>> {
        W::take(*subject)
    }
}
