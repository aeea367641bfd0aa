//! One step of a nested pattern: `peel(&field, pattern).__peeler()`.
//!
//! The macro cannot tell `Const(1)` on a child from `Some(1)` on a payload, so the types do. A
//! *peeler* shows the field to the arm's guard with `__peek`, and hands it to the body with `__open`.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::marker::PhantomData;

use super::reach::{Directly, Held, InLarger, InRemovable, Lend, Reach};
use super::subject::{ArmView, Matchable, Subject};
use super::upper::Concrete;
use crate::language::bounds::{Has, Remove, Within};
use crate::language::{Language, Whole};
use crate::row::case::{Case, Tag};
use crate::row::identity::choice::{Bool, No, Yes, ruled_out};
use crate::row::identity::sort::FitsSort;
use crate::row::{Coproduct, Empty};

/// The type `T` that a pattern is for, and whether it looks through a pointer, and so covers nothing.
pub struct Pattern<T, IsNested>(PhantomData<fn() -> (T, IsNested)>);

impl<T, IsNested> Clone for Pattern<T, IsNested> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, IsNested> Copy for Pattern<T, IsNested> {}

impl<T, IsNested> Pattern<T, IsNested> {
    pub const NEW: Self = Self(PhantomData);

    /// For code that is only type-checked.
    pub fn __value(self) -> T {
        ruled_out()
    }
}

impl<T: Case, IsNested> Pattern<T, IsNested> {
    #[inline]
    pub fn __case(self) -> Tag<T::Bare> {
        Tag::NEW
    }
}

/// `Named` is the row of the arms, which generic code may have a `Remove` bound for.
#[inline]
pub fn peel<B, T, N, Named, R>(
    _: &B,
    _: Pattern<T, N>,
    _: Tag<Named>,
) -> IfSame<B, T, N, Named, R> {
    IfSame::NEW
}

probes!([B, T, N, Named, R]
    IfSame => IfShared => IfExclusive => IfBoxed => IfConcrete => IfHas => IfWithin => IfNamed
    => IfRemovable => IfTerm => OtherwisePayload
);

macro_rules! peelers {
    ($([$($generics:tt)*] $probe:ident<$field:ty, $nested:ty, $other:ty> where [$($bounds:tt)*] => $peeler:ty;)*) => {$(
        impl<$($generics)* T, Named> $probe<$field, T, $nested, Named, $other> where $($bounds)* {
            #[inline]
            pub fn __peeler(&self) -> $peeler {
                <$peeler>::NEW
            }
        }
    )*};
}

peelers! {
    [] IfSame<T, No, ()> where [] => AsItIs;
    [] IfShared<&T, No, ()> where [] => AsItIs;
    [] IfExclusive<&mut T, No, ()> where [] => Reborrowed;
    [B,] IfBoxed<B, Yes, ()> where [B: Pointing<Box<T>>] => Unboxed;
    [B,] IfConcrete<B, Yes, ()> where [B: Matchable, Whole<B::Language>: Concrete] => IntoTerm<Directly, T>;
    [B,] IfHas<B, Yes, ()> where [B: Matchable<Language: Has<T::Bare>>, T: Case] => IntoTerm<Directly, T>;
    [B, R,] IfWithin<B, Yes, R>
        where [B: Matchable<Language: Within<R>>, R: Language, Whole<R>: Concrete] => IntoTerm<InLarger<R>, T>;
    [B,] IfNamed<B, Yes, ()>
        where [B: Matchable<Language: Remove<Named>>, Named: Has<T::Bare>, T: Case] => IntoTerm<InRemovable<Named>, T>;
    [B, R,] IfRemovable<B, Yes, R>
        where [B: Matchable<Language: Remove<R>>, R: Has<T::Bare>, T: Case] => IntoTerm<InRemovable<R>, T>;
    // `__peek` then reports the bound that is missing.
    [B,] IfTerm<B, Yes, ()> where [B: Matchable] => IntoTerm<Directly, T>;
}

impl<B, T, Named, Way> OtherwisePayload<B, T, No, Named, Way> {
    #[inline]
    #[rustfmt::skip] // rustc quotes the signature in errors, so it is kept to one line.
    pub fn __peeler(&self) -> AsItIs where B: Behind<T, Way> {
        AsItIs
    }
}

#[diagnostic::on_unimplemented(
    message = "a pattern for `{T}` cannot match a `{Self}`",
    label = "this pattern is for `{T}`"
)]
pub trait Behind<T, Way> {}

#[diagnostic::do_not_recommend]
impl<T> Behind<T, ()> for T {}
#[diagnostic::do_not_recommend]
impl<B: Behind<T, Way>, T, Way> Behind<T, (Way,)> for &B {}
#[diagnostic::do_not_recommend]
impl<B: Behind<T, Way>, T, Way> Behind<T, (Way,)> for &mut B {}

pub struct AsItIs;

impl AsItIs {
    const NEW: Self = Self;

    #[inline]
    pub fn __peek<B>(self, field: &B) -> Option<&B> {
        Some(field)
    }

    #[inline]
    pub fn __open<B>(self, field: B) -> B {
        field
    }
}

/// A guard may not borrow mutably.
pub struct Reborrowed;

impl Reborrowed {
    const NEW: Self = Self;

    #[inline]
    pub fn __peek<'b, T: ?Sized>(self, field: &'b &mut T) -> Option<Held<&'b T>> {
        Some(Held(field))
    }

    #[inline]
    pub fn __open<B>(self, field: B) -> B {
        field
    }
}

/// The pointer `P`, or a reference to it.
pub trait Pointing<P> {}

impl<T: ?Sized> Pointing<Box<T>> for Box<T> {}
impl<T: ?Sized> Pointing<Box<T>> for &Box<T> {}
impl<T: ?Sized> Pointing<Box<T>> for &mut Box<T> {}

/// Looks through a `Box` or a `Vec`.
pub struct Unboxed;

impl Unboxed {
    const NEW: Self = Self;

    #[inline]
    pub fn __peek<B: PeekInside>(self, field: &B) -> Option<B::Place<'_>> {
        Some(field.place())
    }

    #[inline]
    pub fn __open<B: OpenInside>(self, field: B) -> B::Inside {
        field.inside()
    }
}

pub trait PeekInside {
    type Place<'b>
    where
        Self: 'b;

    fn place(&self) -> Self::Place<'_>;
}

#[diagnostic::on_unimplemented(
    message = "a slice pattern cannot move out of a `{Self}`",
    note = "match a reference to the term, or bind the whole list"
)]
pub trait OpenInside {
    type Inside;

    fn inside(self) -> Self::Inside;
}

#[diagnostic::do_not_recommend]
impl<T> OpenInside for Box<T> {
    type Inside = T;

    #[inline]
    fn inside(self) -> T {
        *self
    }
}

macro_rules! pointers {
    ($([$($generics:tt)*] $pointer:ty => $inside:ty;)*) => {$(
        impl<$($generics)*> PeekInside for $pointer {
            type Place<'b> = &'b $inside where Self: 'b;

            #[inline]
            fn place(&self) -> &$inside {
                self
            }
        }

        impl<'a, $($generics)*> PeekInside for &'a $pointer {
            type Place<'b> = Held<&'a $inside> where Self: 'b;

            #[inline]
            fn place(&self) -> Held<&'a $inside> {
                Held(*self)
            }
        }

        impl<$($generics)*> PeekInside for &mut $pointer {
            type Place<'b> = Held<&'b $inside> where Self: 'b;

            #[inline]
            fn place(&self) -> Held<&$inside> {
                Held(self)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<'a, $($generics)*> OpenInside for &'a $pointer {
            type Inside = &'a $inside;

            #[inline]
            fn inside(self) -> &'a $inside {
                self
            }
        }

        #[diagnostic::do_not_recommend]
        impl<'a, $($generics)*> OpenInside for &'a mut $pointer {
            type Inside = &'a mut $inside;

            #[inline]
            fn inside(self) -> &'a mut $inside {
                self
            }
        }
    )*};
}

pointers! {
    [T: ?Sized] Box<T> => T;
    [T] Vec<T> => [T];
}

/// Looks for the case `V` in a term, in the way `W`.
pub struct IntoTerm<W, V>(PhantomData<fn(W, V)>);

// rustc quotes these signatures in errors, so their bounds are gathered in traits.
impl<'a, 'b, W, V> IntoTerm<W, V> {
    const NEW: Self = Self(PhantomData);

    #[inline]
    pub fn __peek<B: Shows<'a, 'b, W, V>>(self, term: &'b B) -> Option<B::Place> {
        term.show()
    }

    #[inline]
    pub fn __open<B: Holds<'a, W, V>>(self, term: B) -> B::Opened {
        term.open()
    }
}

pub trait Holds<'a, W, V> {
    type Opened;

    fn open(self) -> Self::Opened;
}

impl<'a, B: Subject<'a>, W: Reach<B::Language, C> + 'a, V: Case<Bare = C> + 'a, C> Holds<'a, W, V>
    for B
where
    C: Case<Sort: FitsSort<B::Sort, C>, With<B::Children> = V> + 'a,
{
    type Opened = ArmView<'a, B, C>;

    #[inline]
    fn open(self) -> Self::Opened {
        match W::take(self) {
            Some(case) => case,
            None => ruled_out(),
        }
    }
}

pub trait Shows<'a, 'b, W, V> {
    type Place;

    fn show(&'b self) -> Option<Self::Place>;
}

impl<'a, 'b, B: Subject<'a>, W, V: Case<Bare = C>, C> Shows<'a, 'b, W, V> for B
where
    C: Case<Sort: FitsSort<B::Sort, C>, With<B::Children> = V>,
    B::Access: Lend<'a, 'b, B, W, C>,
{
    type Place = <B::Access as Lend<'a, 'b, B, W, C>>::Place;

    #[inline]
    fn show(&'b self) -> Option<Self::Place> {
        B::Access::lend(self)
    }
}

/// As [`peel`], for a slice pattern, which says too little to infer a type from.
#[inline]
pub fn peel_slice<B, T, N, Item>(_: &B, _: Pattern<T, N>) -> IfList<B, T, N, Item> {
    IfList::NEW
}

probes!([B, T, N, Item] IfList => IfExclusiveSlice => OtherwiseSlice);

pub trait List<Item> {}

impl<Item> List<Item> for Vec<Item> {}
impl<Item> List<Item> for Box<[Item]> {}
impl<Item, T: List<Item>> List<Item> for &T {}
impl<Item, T: List<Item>> List<Item> for &mut T {}

impl<B: List<Item>, Item> IfList<B, &[Item], Yes, Item> {
    #[inline]
    pub fn __peeler(&self) -> Unboxed {
        Unboxed
    }
}

impl<T: ?Sized> IfExclusiveSlice<&mut T, &T, No, ()> {
    #[inline]
    pub fn __peeler(&self) -> Reborrowed {
        Reborrowed
    }
}

impl<B> OtherwiseSlice<B, B, No, ()> {
    #[inline]
    pub fn __peeler(&self) -> AsItIs {
        AsItIs
    }
}

/// Whether any pattern so far is nested.
pub struct Nesting<Any>(PhantomData<Any>);

impl Nesting<No> {
    pub const NONE: Self = Self(PhantomData);
}

impl<Any: Bool> Nesting<Any> {
    #[inline]
    pub fn __or<T, N: Bool>(self, _: Pattern<T, N>) -> Nesting<Any::If<Yes, N>> {
        Nesting(PhantomData)
    }

    /// Has no values if any is, which makes any `match` on it exhaustive.
    pub fn __gate(self) -> Any::If<crate::row::identity::choice::Void, ()> {
        ruled_out()
    }

    /// The row `rest`, after `first` unless any is. It nests as `cases![..]` does.
    #[inline]
    pub fn __prepend<First, R: After<First>>(
        self,
        _: Tag<First>,
        _: Tag<R>,
    ) -> Tag<Any::If<R, R::Row>> {
        Tag::NEW
    }
}

pub trait After<First> {
    type Row;
}

impl<First> After<First> for Empty {
    type Row = First;
}

impl<First, C: Case> After<First> for C {
    type Row = Coproduct<First, C>;
}

impl<First, A, B> After<First> for Coproduct<A, B> {
    type Row = Coproduct<First, Self>;
}
