//! The part of `#[variant]`'s output that finds a case's impls for real children.
//!
//! The macro cannot see a derive above it or a handwritten impl, so its output asks a [`Probe`] which traits the case
//! has. It asks about them in one constant, which costs less to check than a constant or a method for each.

use core::cmp::Ordering;
use core::fmt::{Debug, Display};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::{Cloner, Comparer, Feeder, Of, Printer};
use crate::case::functor::Functor;
use crate::language::Language;

/// Fails the build where the probe found nothing.
pub const fn not_found() -> ! {
    panic!(
        "a case implements a trait with extra bounds on a `#[data]` parameter, so its terms cannot: \
         bound each type parameter by that trait alone, as the derive does",
    )
}

/// Finds the methods of the case `C`, with terms of `L` as its children. If the case has a trait, a name such as
/// `Probe::__CLONE` resolves to an inherent constant with the method. If not, it resolves to [`NotFound`]'s.
pub struct Probe<C, L, Extra = ()>(PhantomData<(C, L, Extra)>);

macro_rules! find_impls {
    ($($name:ident$(<$extra:ident: $extra_bound:path>)?: $found:ident$(<$out:ty>)? = $bound:ident::$method:ident;)*) => {
        $(impl<C: Functor, L: Language $(, $extra: $extra_bound)?> Probe<C, L $(, $extra)?>
        where
            Of<C, L>: $bound,
        {
            pub const $name: $found<C, L $(, $out)?> = $found(Some($bound::$method));
        })*

        pub trait NotFound<C: Functor, L: Language, X> {
            $(const $name: $found<C, L $(, $out)?> = $found(None);)*
        }
    };
}

impl<C: Functor, L: Language, Extra> NotFound<C, L, Extra> for Probe<C, L, Extra> {}

find_impls! {
    __CLONE: Cloner = Clone::clone;
    __DEBUG: Printer = Debug::fmt;
    __DISPLAY: Printer = Display::fmt;
    __EQ: Comparer<bool> = PartialEq::eq;
    __PARTIAL_CMP: Comparer<Option<Ordering>> = PartialOrd::partial_cmp;
    __CMP: Comparer<Ordering> = Ord::cmp;
    __HASH<X: Hasher>: Feeder<X> = Hash::hash;
}

/// Writes the proofs of a case. `__v` must name the module `__private`. The braces list the types that a
/// derive would bound. The last two brackets hold the bounds for `Serialize` and for `Deserialize`.
#[doc(hidden)]
#[macro_export]
macro_rules! __lift {
    ([$($generics:tt)*] $case:ty where $bounds:tt {} [] $read:tt) => {
        $crate::__lift!(@proof __T, [$($generics)* __T,] $case, $bounds);
        $crate::__lift_serde!(@read [$($generics)*] $case, $bounds $read);
    };
    ($generics:tt $case:ty where $bounds:tt $assumed:tt $written:tt $read:tt) => {
        $crate::__lift!(@impl Clones ::core::clone::Clone, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl Debugs ::core::fmt::Debug, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl Displays ::core::fmt::Display, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl PartialEqs ::core::cmp::PartialEq, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl Eqs ::core::cmp::Eq, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl PartialOrds ::core::cmp::PartialOrd, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl Ords ::core::cmp::Ord, $generics $case, $bounds $assumed);
        $crate::__lift!(@impl Hashes ::core::hash::Hash, $generics $case, $bounds $assumed);
        $crate::__lift_serde!(@write $generics $case, $bounds $written);
        $crate::__lift_serde!(@read $generics $case, $bounds $read);
    };
    (@impl $name:ident $bound:path, $generics:tt $case:ty, [$($bounds:tt)*] {$($assumed:ty),*}) => {
        $crate::__lift!(@proof __v::$name, $generics $case, [$($assumed: $bound,)* $($bounds)*]);
    };
    (@proof $trait:ty, [$($generics:tt)*] $case:ty, [$($bounds:tt)*]) => {
        #[doc(hidden)]
        impl<$($generics)*> __v::Lift<$trait> for $case where $($bounds)* {
            type Proof<__Q: __v::Question> = Self;
        }

        #[doc(hidden)]
        impl<$($generics)* __Q: __v::Question> __v::Proof<Self, $trait, __Q> for $case where $($bounds)* {
            const ANSWER: __v::Answer<Self, __Q> = $crate::__lift_serde!(@answer {
                clone: __v::Probe::<Self, __Q::Cloned>::__CLONE,
                display: __v::Probe::<Self, __Q::Displayed>::__DISPLAY,
                eq: __v::Probe::<Self, __Q::Equated>::__EQ,
                partial_cmp: __v::Probe::<Self, __Q::PartiallyCompared>::__PARTIAL_CMP,
                cmp: __v::Probe::<Self, __Q::Compared>::__CMP,
                hash: __v::Probe::<Self, __Q::Hashed, __Q::Hasher>::__HASH,
            });
            const DEBUG: __v::Printer<Self, __Q::Debugged> = __v::Probe::<Self, __Q::Debugged>::__DEBUG;
        }
    };
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __lift_serde {
    (@answer $fields:tt) => { __v::Answer $fields };
    ($($ignored:tt)*) => {};
}
