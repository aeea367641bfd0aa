//! The types that `cases!` can match, and how it borrows or takes the top node of each.

use alloc::boxed::Box;

use crate::case::Case;
use crate::case::family::{Family, try_cast};
use crate::case::sort::{Sort, SortFilter};
use crate::language::has::Has;
use crate::language::locate::{PathIn, WholePath};
use crate::language::{Language, PathTo, RowOf, Whole};
use crate::row::path::Path;
use crate::row::{Row, View};
use crate::term::layer::Layer;
use crate::term::{Fix, Terms};
use crate::type_level::access::{Access, Exclusive, Owned, Shared};

pub type ViewOf<'a, A, T> =
    View<'a, A, <T as Matchable>::Children, Whole<<T as Matchable>::Language>>;

/// A type that `cases!` can match: it has a top node, whose case is one of `Language`.
pub trait Matchable {
    type Language: Language;
    type Sort: SortFilter;
    type Children: Family;
}

pub type ArmView<'a, T, Arms> =
    View<'a, <T as Subject<'a>>::Access, <T as Matchable>::Children, Arms>;

/// A subject whose top node can be borrowed, which leaves the subject whole.
pub trait Peek: Matchable {
    fn peek(&self) -> ViewOf<'_, Shared, Self>;

    #[inline]
    fn peek_case<'a, C: Case + 'a>(&'a self) -> Option<&'a C::With<Self::Children>>
    where
        Self::Language: Has<C>,
    {
        WholePath::<Self::Language, C>::project::<Shared, Self::Children>(self.peek()).ok()
    }
}

pub trait PeekMut: Peek {
    fn peek_mut(&mut self) -> ViewOf<'_, Exclusive, Self>;
}

/// A subject that a match can use up. `Access` says whether the arms get its case by value, by `&` or by `&mut`.
pub trait Subject<'a>: Matchable + Sized + 'a {
    type Access: Access;

    fn into_view(self) -> ViewOf<'a, Self::Access, Self>;

    #[inline]
    fn into_case<C: Case + 'a>(self) -> Option<ArmView<'a, Self, C>>
    where
        Self::Language: Has<C>,
    {
        WholePath::<Self::Language, C>::project::<Self::Access, Self::Children>(self.into_view())
            .ok()
    }
}

impl<L: Language, S: Sort> Matchable for Fix<L, S> {
    type Language = L;
    type Sort = S;
    type Children = Terms<L>;
}

impl<L: Language, S: Sort> Peek for Fix<L, S> {
    #[inline]
    fn peek(&self) -> ViewOf<'_, Shared, Self> {
        self.view()
    }

    #[inline]
    fn peek_case<'a, C: Case + 'a>(&'a self) -> Option<&'a C::With<Terms<L>>>
    where
        L: Has<C>,
    {
        self.get::<C>()
    }
}

impl<L: Language, S: Sort> PeekMut for Fix<L, S> {
    #[inline]
    fn peek_mut(&mut self) -> ViewOf<'_, Exclusive, Self> {
        self.view_mut()
    }
}

impl<'a, L: Language + 'a, S: Sort> Subject<'a> for Fix<L, S> {
    type Access = Owned;

    #[inline]
    fn into_view(self) -> ViewOf<'a, Owned, Self> {
        PathTo::<L, S>::inject_view::<Owned, Terms<L>>(RowOf::<L, S>::view(self.into_node()))
    }

    #[inline]
    fn into_case<C: Case + 'a>(self) -> Option<C::With<Terms<L>>>
    where
        L: Has<C>,
    {
        PathIn::<L, C>::take::<Terms<L>>(try_cast::<Terms<L>, S, C::Sort>(self).ok()?.into_node())
    }
}

impl<L: Language, F: Family, S: SortFilter> Matchable for Layer<L, F, S> {
    type Language = L;
    type Sort = S;
    type Children = F;
}

impl<L: Language, F: Family, S: SortFilter> Peek for Layer<L, F, S> {
    #[inline]
    fn peek(&self) -> ViewOf<'_, Shared, Self> {
        Whole::<L>::view_ref::<F>(&self.node)
    }
}

impl<L: Language, F: Family, S: SortFilter> PeekMut for Layer<L, F, S> {
    #[inline]
    fn peek_mut(&mut self) -> ViewOf<'_, Exclusive, Self> {
        Whole::<L>::view_mut::<F>(&mut self.node)
    }
}

impl<'a, L: Language + 'a, F: Family + 'a, S: SortFilter> Subject<'a> for Layer<L, F, S> {
    type Access = Owned;

    #[inline]
    fn into_view(self) -> ViewOf<'a, Owned, Self> {
        Whole::<L>::view::<F>(self.node)
    }
}

macro_rules! pointers {
    ($($pointer:ty),*) => {$(
        impl<T: Matchable> Matchable for $pointer {
            type Language = T::Language;
            type Sort = T::Sort;
            type Children = T::Children;
        }

        impl<T: Peek> Peek for $pointer {
            #[inline]
            fn peek(&self) -> ViewOf<'_, Shared, T> {
                T::peek(self)
            }

            #[inline]
            fn peek_case<'a, C: Case + 'a>(&'a self) -> Option<&'a C::With<T::Children>>
            where
                T::Language: Has<C>,
            {
                T::peek_case::<C>(self)
            }
        }
    )*};
}

pointers!(&T, &mut T, Box<T>);

impl<T: PeekMut> PeekMut for Box<T> {
    #[inline]
    fn peek_mut(&mut self) -> ViewOf<'_, Exclusive, T> {
        T::peek_mut(self)
    }
}

impl<'a, T: Subject<'a>> Subject<'a> for Box<T> {
    type Access = T::Access;

    #[inline]
    fn into_view(self) -> ViewOf<'a, T::Access, T> {
        T::into_view(*self)
    }
}

impl<T: PeekMut> PeekMut for &mut T {
    #[inline]
    fn peek_mut(&mut self) -> ViewOf<'_, Exclusive, T> {
        T::peek_mut(self)
    }
}

impl<'a, T: Peek> Subject<'a> for &'a T {
    type Access = Shared;

    #[inline]
    fn into_view(self) -> ViewOf<'a, Shared, T> {
        T::peek(self)
    }

    #[inline]
    fn into_case<C: Case + 'a>(self) -> Option<&'a C::With<T::Children>>
    where
        T::Language: Has<C>,
    {
        T::peek_case::<C>(self)
    }
}

impl<'a, T: PeekMut> Subject<'a> for &'a mut T {
    type Access = Exclusive;

    #[inline]
    fn into_view(self) -> ViewOf<'a, Exclusive, T> {
        T::peek_mut(self)
    }
}
