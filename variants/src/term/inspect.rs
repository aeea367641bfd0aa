//! Lifting a standard trait from the cases to their terms.
//!
//! `Fix<L>: Clone where Plus<Fix<L>>: Clone` is a cycle, which rustc rejects. So the bound is
//! `Plus<AnyChild>: Clone`, and each case has a [`Lift`] whose generic method finds the real impl.
//! `#[variant]` cannot see a derive above it or an impl by hand, so that method asks a [`Probe`].

use core::cmp::Ordering;
use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::Terms;
use crate::case::Case;
use crate::identity::choice::ruled_out;
use crate::identity::sort::Values;
use crate::language::locate::Locates;
use crate::language::within::Always;
use crate::language::{Language, Whole};
use crate::row::access::Shared;
use crate::row::dispatch::{Route, branches};
use crate::row::{Empty, Row, View};

/// A child that has the traits that a term can have, and no others, such as `Default`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum AnyChild {}

pub type Sample<C> = <C as Case>::With<Values<AnyChild>>;

/// A trait, as a type.
pub trait HoldsFor<C> {}

macro_rules! traits {
    ($($name:ident: $bound:path;)*) => {$(
        pub struct $name;

        impl<C: Case> HoldsFor<C> for $name where Sample<C>: $bound {}
    )*};
}

traits! {
    Clones: Clone;
    Debugs: Debug;
    PartialEqs: PartialEq;
    Eqs: Eq;
    PartialOrds: PartialOrd;
    Ords: Ord;
    Hashes: Hash;
}

#[cfg(feature = "serde")]
traits! {
    Serializes: serde::Serialize;
}

pub type Of<C, L> = <C as Case>::With<Terms<L>>;

/// A case with payload parameters has one impl per trait `T`, because each assumes something else
/// of them, and it fills in only that trait's method. Other cases have one impl for every `T`.
pub trait Lift<T>: Case {
    fn clone_case<L: Supports<Clones>>(_: &Of<Self, L>) -> Of<Self, L> {
        unliftable::<Self, _>()
    }

    fn debug_case<L: Supports<Debugs>>(_: &Of<Self, L>, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        unliftable::<Self, _>()
    }

    fn eq_case<L: Supports<PartialEqs>>(_: &Of<Self, L>, _: &Of<Self, L>) -> bool {
        unliftable::<Self, _>()
    }

    fn partial_cmp_case<L: SupportsPartialOrd>(
        _: &Of<Self, L>,
        _: &Of<Self, L>,
    ) -> Option<Ordering> {
        unliftable::<Self, _>()
    }

    fn cmp_case<L: SupportsOrd>(_: &Of<Self, L>, _: &Of<Self, L>) -> Ordering {
        unliftable::<Self, _>()
    }

    fn hash_case<L: Supports<Hashes>, H: Hasher>(_: &Of<Self, L>, _: &mut H) {
        unliftable::<Self, _>()
    }

    #[cfg(feature = "serde")]
    fn serialize_case<L: crate::serde::lift::Writable, W: serde::Serializer>(
        _: &Of<Self, L>,
        _: W,
    ) -> Result<W::Ok, W::Error> {
        unliftable::<Self, _>()
    }
}

/// Fails the build when it is instantiated.
pub(crate) fn unliftable<Case, R>() -> R {
    // The size ties the constant to the case, or an optimized build would evaluate it right here.
    const {
        assert!(
            size_of::<Case>() == usize::MAX,
            "a case implements a standard trait with extra bounds on a payload, so its terms cannot: \
             bound each type parameter by that trait alone, as the derive does"
        );
    }
    ruled_out()
}

/// Its inherent methods exist when `T` has the trait. Otherwise [`Unliftable`]'s are chosen.
pub struct Probe<T>(PhantomData<T>);

macro_rules! probes {
    ($(
        $bound:path: fn $name:ident[$($generics:tt)*]($($argument:ident: $type:ty),*) -> $output:ty $body:block
    )*) => {
        $(impl<T: $bound> Probe<T> {
            #[inline]
            pub fn $name<$($generics)*>($($argument: $type),*) -> $output $body
        })*

        pub trait Unliftable<T> {
            $(fn $name<$($generics)*>($(_: $type),*) -> $output {
                unliftable::<T, _>()
            })*
        }

        impl<T> Unliftable<T> for Probe<T> {}
    };
}

probes! {
    Clone: fn clone_case[](case: &T) -> T { case.clone() }
    Debug: fn debug_case[](case: &T, f: &mut fmt::Formatter<'_>) -> fmt::Result { case.fmt(f) }
    PartialEq: fn eq_case[](a: &T, b: &T) -> bool { a == b }
    PartialOrd: fn partial_cmp_case[](a: &T, b: &T) -> Option<Ordering> { a.partial_cmp(b) }
    Ord: fn cmp_case[](a: &T, b: &T) -> Ordering { a.cmp(b) }
    Hash: fn hash_case[H: Hasher](case: &T, state: &mut H) -> () { case.hash(state) }
}

/// Every case of the language has the trait `T`.
pub trait Supports<T>: Language {
    fn inspect<'a, V: Inspector<'a, T, Self>>(
        view: View<'a, Shared, Terms<Self>, Whole<Self>>,
        inspector: V,
    ) -> V::Output
    where
        Self: 'a;
}

pub trait SupportsPartialOrd: Supports<PartialEqs> + Supports<PartialOrds> {}
impl<L: Supports<PartialEqs> + Supports<PartialOrds>> SupportsPartialOrd for L {}

pub trait SupportsOrd: SupportsPartialOrd + Supports<Eqs> + Supports<Ords> {}
impl<L: SupportsPartialOrd + Supports<Eqs> + Supports<Ords>> SupportsOrd for L {}

pub trait Inspector<'a, T, L: Language> {
    type Output;
    fn inspect<C: Lift<T> + 'a>(self, case: &Of<C, L>) -> Self::Output
    where
        L: Locates<C>;
}

type InspectRoute<L> = Route<Whole<L>, Always<Lifted>, Empty>;

impl<T, L: Language> Supports<T> for L
where
    InspectRoute<L>: Inspect<Whole<L>, T, L>,
{
    #[inline]
    fn inspect<'a, V: Inspector<'a, T, L>>(
        view: View<'a, Shared, Terms<L>, Whole<L>>,
        inspector: V,
    ) -> V::Output
    where
        L: 'a,
    {
        InspectRoute::<L>::inspect(view, inspector)
    }
}

pub trait Inspect<R: Row, T, L: Language> {
    fn inspect<'a, V: Inspector<'a, T, L>>(
        view: View<'a, Shared, Terms<L>, R>,
        inspector: V,
    ) -> V::Output
    where
        R: 'a,
        L: 'a;
}

branches! {
    impl[T, L: Language] Inspect[T, L] fn inspect {
        View['a, Shared, Terms<L>] for ['a, V: Inspector<'a, T, L>] (V) -> V::Output
        where ['a] [L: 'a]
    }
}

pub struct Lifted;

impl<C: Lift<T>, T: HoldsFor<C>, L: Locates<C>> Inspect<C, T, L> for Lifted {
    #[inline]
    fn inspect<'a, V: Inspector<'a, T, L>>(
        case: View<'a, Shared, Terms<L>, C>,
        inspector: V,
    ) -> V::Output
    where
        C: 'a,
        L: 'a,
    {
        inspector.inspect::<C>(case)
    }
}
