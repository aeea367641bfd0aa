//! What can be matched.

use core::marker::PhantomData;

use crate::identity::choice::{Decoy, Void};
use crate::identity::sort::{Family, Sort, SortFilter};
use crate::language::{Language, Whole};
use crate::row::access::{Access, Exclusive, Owned, Shared};
use crate::row::{Row, View};
use crate::term::layer::Layer;
use crate::term::{Fix, Terms};

pub type ViewOf<'a, A, T> =
    View<'a, A, <T as Matchable>::Children, Whole<<T as Matchable>::Language>>;

pub trait Matchable {
    type Language: Language;
    type Sort: SortFilter;
    type Children: Family;
}

pub type ArmView<'a, T, Arms> =
    View<'a, <T as Subject<'a>>::Access, <T as Matchable>::Children, Arms>;

pub trait Peek: Matchable {
    fn peek(&self) -> ViewOf<'_, Shared, Self>;
}

pub trait PeekMut: Peek {
    fn peek_mut(&mut self) -> ViewOf<'_, Exclusive, Self>;
}

pub trait Subject<'a>: Matchable + 'a {
    type Access: Access;

    fn into_view(self) -> ViewOf<'a, Self::Access, Self>;
}

/// A method call reborrows a `&mut`, as a native `match` does, where a function call would move it.
pub trait AsSubject: Sized {
    #[inline]
    #[rustfmt::skip] // rustc quotes the signature in errors, so it is kept to one line.
    fn __subject<Way>(self) -> Self::Checked where Self: IsSubject<Way> {
        self.checked()
    }
}

impl<T> AsSubject for T {}

/// If this fails, `Checked` is unknown, which silences the errors that would follow.
#[diagnostic::on_unimplemented(
    message = "`cases!` cannot match a `{Self}`",
    label = "not a term",
    note = "it matches a `Fix`, a `Layer`, a `TermRef` or a `Rest`, or a reference to one; use a plain `match` for anything else"
)]
pub trait IsSubject<Way> {
    type Checked;

    fn checked(self) -> Self::Checked;
}

#[diagnostic::do_not_recommend]
impl<T: Matchable> IsSubject<()> for T {
    type Checked = T;

    #[inline]
    fn checked(self) -> T {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T> IsSubject<Void> for T
where
    PhantomData<T>: Decoy,
{
    type Checked = T;

    fn checked(self) -> T {
        self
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
        Whole::<L>::view::<Terms<L>>(self.open().0)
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
        }
    )*};
}

pointers!(&T, &mut T);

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
}

impl<'a, T: PeekMut> Subject<'a> for &'a mut T {
    type Access = Exclusive;

    #[inline]
    fn into_view(self) -> ViewOf<'a, Exclusive, T> {
        T::peek_mut(self)
    }
}
