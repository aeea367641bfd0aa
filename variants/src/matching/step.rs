//! One step of a nested pattern: from a field to the value that a constructor in the pattern is for.
//!
//! The macro cannot tell `Const(1)` on a child from `Some(1)` on a payload, so the types do. Code
//! that never runs calls `step(..).__common().__step()`, and the type of the result is the answer.
//! The arm's guard then looks at the field with `__peek`, and its body takes it with `__open`.

use alloc::boxed::Box;

use super::child::{HeldBy, InChild, IsChild};
use super::exhaustive::AsRow;
use super::reach::{Directly, InLarger, InRemovable, Lend, Reach};
use super::subject::{ArmView, Matchable, Subject};
use super::upper::Concrete;
use crate::language::bounds::{Has, Remove, Within};
use crate::language::{Language, Whole};
use crate::row::case::{Case, Tag};
use crate::row::identity::choice::{Bool, No, Yes, ruled_out};
use crate::row::identity::sort::{FitsSort, Sort};

/// A type without data. Generated code infers it in a branch that never runs, and gives `NEW` in
/// the other.
pub trait Inferable: Copy {
    const NEW: Self;
}

/// Declares an [`Inferable`] type.
macro_rules! inferable {
    ($(#[$attribute:meta])* $name:ident<$($parameter:ident),*>) => {
        $(#[$attribute])*
        pub struct $name<$($parameter),*>(core::marker::PhantomData<fn() -> ($($parameter,)*)>);

        impl<$($parameter),*> Clone for $name<$($parameter),*> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameter),*> Copy for $name<$($parameter),*> {}

        impl<$($parameter),*> $crate::matching::step::Inferable for $name<$($parameter),*> {
            const NEW: Self = Self(core::marker::PhantomData);
        }
    };
}

pub(super) use inferable;

impl<C> Inferable for Tag<C> {
    const NEW: Self = Self::NEW;
}

pub trait Step: Inferable {
    /// Whether the step follows a pointer. rustc's check of coverage cannot, so the pattern covers nothing.
    type IsNested: Bool;
}

/// A value for code that is only type-checked. A pattern on it tells rustc what `T` is.
pub fn sample<'a, T>() -> &'a T {
    ruled_out()
}

inferable!(
    /// The type of a value.
    TypeOf<T>
);

pub fn type_of<T>(_: &T) -> TypeOf<T> {
    TypeOf::NEW
}

impl<T> TypeOf<T> {
    pub fn __sample<'a>(self) -> &'a T {
        ruled_out()
    }
}

impl<T: Case> TypeOf<T> {
    #[inline]
    pub fn __case(self) -> Tag<T::Bare> {
        Tag::NEW
    }
}

/// Finds the step from a field of the type `B` to a `T`. `Arms` is the table of the cases that the
/// match names, since generic code may have a `Remove` bound for exactly those.
pub fn step<B, T, Arms, R>(_: &B, _: &T, _: &Arms) -> IfSame<B, T, Arms, R> {
    IfSame::NEW
}

// First the common fields, in a chain of their own because rustc goes through all of one at each use.
probes!([B, T, Arms, R] IfSame => IfChild => OtherwiseRare);

impl<T, Arms> IfSame<T, T, Arms, ()> {
    pub fn __common(&self) -> InPayload<T> {
        InPayload::NEW
    }
}

impl<B: IsChild<L, S>, T: HeldBy<L, S>, Arms, L: Language, S: Sort> IfChild<B, T, Arms, (L, S)> {
    pub fn __common(&self) -> InChild<L, S, T> {
        InChild::NEW
    }
}

impl<B, T, Arms, R> OtherwiseRare<B, T, Arms, R> {
    pub fn __common(&self) -> IfBoxed<B, T, Arms, R> {
        IfBoxed::NEW
    }
}

probes!([B, T, Arms, R]
    IfBoxed => IfConcrete => IfConcreteLacks => IfHas => IfWithin => IfArmsRemovable => IfRemovable
    => IfTerm => OtherwisePayload
);

impl<B: Pointing<Box<T>>, T, Arms> IfBoxed<B, T, Arms, ()> {
    pub fn __step(&self) -> InBox<T> {
        InBox::NEW
    }
}

macro_rules! steps_into_terms {
    ($([$($generics:tt)*] $probe:ident<$other:ty> where [$($bounds:tt)*] => $way:ty;)*) => {$(
        impl<B, T, Arms, $($generics)*> $probe<B, T, Arms, $other> where $($bounds)* {
            pub fn __step(&self) -> B::Step where B: MayHold<$way, T> {
                B::Step::NEW
            }
        }
    )*};
}

steps_into_terms! {
    [] IfConcrete<()> where [B: Matchable, Whole<B::Language>: Concrete] => Directly;
    [] IfHas<()> where [B: Matchable<Language: Has<T::Bare>>, T: Case] => Directly;
    [R] IfWithin<R> where [B: Matchable<Language: Within<R>>, R: Language, Whole<R>: Concrete] => InLarger<R>;
    [R] IfArmsRemovable<R>
        where [Arms: AsRow<Row = R>, B: Matchable<Language: Remove<R>>, R: Has<T::Bare>, T: Case] => InRemovable<R>;
    [R] IfRemovable<R> where [B: Matchable<Language: Remove<R>>, R: Has<T::Bare>, T: Case] => InRemovable<R>;
}

// A bound that `B::Step` needs takes part in method lookup, so a failure above ends up in one of these
// two. Theirs fails with our wording, and leaves the result without a type, which silences the errors
// that would follow. rustc quotes the signatures, so they are kept to one line.
impl<B: Matchable, T, Arms> IfConcreteLacks<B, T, Arms, ()>
where
    Whole<B::Language>: Concrete,
{
    #[rustfmt::skip]
    pub fn __step<Unknown: Step>(&self) -> Unknown where B: MayHold<Directly, T> {
        Unknown::NEW
    }
}

impl<B: Matchable, T, Arms> IfTerm<B, T, Arms, ()> {
    #[rustfmt::skip]
    pub fn __step<Unknown: Step>(&self) -> Unknown where B: MayHold<Directly, T> {
        Unknown::NEW
    }
}

impl<B, T, Arms, Way> OtherwisePayload<B, T, Arms, Way> {
    #[rustfmt::skip]
    pub fn __step<Found: Step>(&self) -> Found where B: Behind<T, Way, Step = Found> {
        Found::NEW
    }
}

/// `Self` is a `T` behind any number of references.
#[diagnostic::on_unimplemented(
    message = "a pattern for `{T}` cannot match a `{Self}`",
    label = "this pattern is for `{T}`"
)]
pub trait Behind<T, Way> {
    type Step: Step;
}

#[diagnostic::do_not_recommend]
impl<T> Behind<T, ()> for T {
    type Step = InPayload<T>;
}

#[diagnostic::do_not_recommend]
impl<B: Behind<T, Way>, T, Way> Behind<T, (Way,)> for &B {
    type Step = InPayload<T>;
}

#[diagnostic::do_not_recommend]
impl<B: Behind<T, Way>, T, Way> Behind<T, (Way,)> for &mut B {
    type Step = InPayload<T>;
}

inferable!(
    /// No step at all: the pattern is for the field itself.
    InPayload<T>
);

impl<T> Step for InPayload<T> {
    type IsNested = No;
}

impl<T> InPayload<T> {
    pub fn __step(self) -> Self {
        self
    }

    pub fn __sample<'a>(self) -> &'a T {
        ruled_out()
    }

    #[inline(always)]
    pub fn __peek<B>(self, field: &B) -> Option<&B> {
        Some(field)
    }

    #[inline(always)]
    pub fn __open<B>(self, field: B) -> B {
        field
    }
}

/// The pointer `P`, or a reference to it.
pub trait Pointing<P> {}

impl<T> Pointing<Box<T>> for Box<T> {}
impl<T> Pointing<Box<T>> for &Box<T> {}
impl<T> Pointing<Box<T>> for &mut Box<T> {}

inferable!(
    /// The step into a `Box<T>`.
    InBox<T>
);

impl<T> Step for InBox<T> {
    type IsNested = Yes;
}

impl<T> InBox<T> {
    pub fn __sample<'a>(self) -> &'a T {
        ruled_out()
    }

    /// The caller coerces its field to a `&T`.
    #[inline(always)]
    pub fn __peek(self, inside: &T) -> Option<&T> {
        Some(inside)
    }

    #[inline(always)]
    pub fn __open<B: Unbox>(self, field: B) -> B::Inside {
        field.unbox()
    }
}

/// A box that is owned or borrowed, and its contents in the same way.
pub trait Unbox {
    type Inside;

    fn unbox(self) -> Self::Inside;
}

impl<T> Unbox for Box<T> {
    type Inside = T;

    #[inline]
    fn unbox(self) -> T {
        *self
    }
}

impl<'a, T> Unbox for &'a Box<T> {
    type Inside = &'a T;

    #[inline]
    fn unbox(self) -> &'a T {
        self
    }
}

impl<'a, T> Unbox for &'a mut Box<T> {
    type Inside = &'a mut T;

    #[inline]
    fn unbox(self) -> &'a mut T {
        self
    }
}

impl<'a, T> Unbox for &&'a Box<T> {
    type Inside = &'a T;

    #[inline]
    fn unbox(self) -> &'a T {
        self
    }
}

/// The subject `Self` may hold a `V`, which is reached in the way `W`.
pub trait MayHold<W, V> {
    type Step: Step;
}

impl<B: Matchable, W: Reach<B::Language, C>, V: Case<Bare = C>, C> MayHold<W, V> for B
where
    C: Case<Sort: FitsSort<B::Sort, C>, With<B::Children> = V>,
{
    type Step = InTerm<W, V>;
}

inferable!(
    /// The step into a term that holds the case `V`, which is reached in the way `W`.
    InTerm<W, V>
);

impl<W, V> Step for InTerm<W, V> {
    type IsNested = Yes;
}

impl<W, V> InTerm<W, V> {
    pub fn __sample<'a>(self) -> &'a V {
        ruled_out()
    }

    #[inline]
    pub fn __peek<'a, 'b, 'r, B: Shows<'a, 'b, 'r, W, V>>(self, term: &'b B) -> Option<&'r V> {
        term.show()
    }

    #[inline]
    pub fn __open<'a, B: Holds<'a, W, V>>(self, term: B) -> B::Opened {
        term.open()
    }
}

pub trait Holds<'a, W, V> {
    type Opened;

    /// The caller knows that the term holds a `V`.
    fn open(self) -> Self::Opened;
}

impl<'a, B: Subject<'a>, W: Reach<B::Language, C> + 'a, V: Case<Bare = C> + 'a, C> Holds<'a, W, V>
    for B
where
    C: Case<With<B::Children> = V> + 'a,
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

pub trait Shows<'a, 'b, 'r, W, V> {
    fn show(&'b self) -> Option<&'r V>;
}

impl<'a, 'b, 'r, B: Subject<'a>, W, V: Case<Bare = C>, C> Shows<'a, 'b, 'r, W, V> for B
where
    C: Case<With<B::Children> = V>,
    B::Access: Lend<'a, 'b, 'r, B, W, C>,
{
    #[inline]
    fn show(&'b self) -> Option<&'r V> {
        B::Access::lend(self)
    }
}
