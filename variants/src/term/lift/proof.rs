//! The part of `#[variant]`'s output that finds a case's impls for real children.
//!
//! The macro cannot see a derive above it or an impl by hand, so it asks a [`Probe`]. It asks about
//! the traits in one constant, which costs less to check than a constant or a method for each.

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display};
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::{
    Clones, Debugs, Displays, Hashes, PartialEqs, Supports, SupportsOrd, SupportsPartialOrd,
};
use crate::language::{AsCases, Language};
use crate::row::case::{Case, Functor};
use crate::term::Terms;

pub type Of<C, L> = <C as Functor>::With<Terms<L>>;

/// For each trait, a language whose terms have it. A question about one trait names the real
/// language there, and an empty one elsewhere.
pub trait Question {
    type Cloned: Supports<Clones>;
    type Debugged: Supports<Debugs>;
    type Displayed: Supports<Displays> + Language<Style = AsCases>;
    type Equated: Supports<PartialEqs>;
    type PartiallyCompared: SupportsPartialOrd;
    type Compared: SupportsOrd;
    type Hashed: Supports<Hashes>;
    type Hasher: Hasher;
    #[cfg(feature = "serde")]
    type Written: super::Writable;
    #[cfg(feature = "serde")]
    type Serializer: serde::Serializer;
}

type Formats<T> = fn(&T, &mut fmt::Formatter<'_>) -> fmt::Result;
type Compares<T, Out> = fn(&T, &T) -> Out;
#[cfg(feature = "serde")]
type Writes<T, W> =
    fn(&T, W) -> Result<<W as serde::Serializer>::Ok, <W as serde::Serializer>::Error>;

pub struct Answer<C: Functor, Q: Question> {
    pub clone: Option<fn(&Of<C, Q::Cloned>) -> Of<C, Q::Cloned>>,
    pub display: Option<Formats<Of<C, Q::Displayed>>>,
    pub eq: Option<Compares<Of<C, Q::Equated>, bool>>,
    pub partial_cmp: Option<Compares<Of<C, Q::PartiallyCompared>, Option<Ordering>>>,
    pub cmp: Option<Compares<Of<C, Q::Compared>, Ordering>>,
    pub hash: Option<fn(&Of<C, Q::Hashed>, &mut Q::Hasher)>,
    #[cfg(feature = "serde")]
    pub serialize: Option<Writes<Of<C, Q::Written>, Q::Serializer>>,
}

pub type Debugger<C, Q> = Option<Formats<Of<C, <Q as Question>::Debugged>>>;

pub trait Proof<C: Functor, T, Q: Question> {
    const ANSWER: Answer<C, Q>;
    /// Apart, because programs print nearly every language, and an `Answer` is slow to evaluate.
    const DEBUG: Debugger<C, Q>;
}

/// A case with payload parameters has one impl per trait `T`, because each assumes something else
/// of them. Other cases have one impl for every `T`.
pub trait Lift<T>: Case {
    type Proof<Q: Question>: Proof<Self, T, Q>;
}

/// Fails the build where the probe found nothing.
pub const fn not_found() -> ! {
    panic!(
        "a case implements a trait with extra bounds on a `#[data]` parameter, so its terms cannot: \
         bound each type parameter by that trait alone, as the derive does",
    )
}

/// Its inherent constants exist when `T` has the trait. Otherwise [`NotFound`]'s are chosen.
pub struct Probe<T, Extra = ()>(PhantomData<(T, Extra)>);

macro_rules! probes {
    ($($(#[$cfg:meta])? $name:ident<T: $bound:path $(, $extra:ident: $extra_bound:path)?>: $type:ty = $function:expr;)*) => {
        $($(#[$cfg])? impl<T: $bound $(, $extra: $extra_bound)?> Probe<T $(, $extra)?> {
            pub const $name: Option<$type> = Some($function);
        })*

        pub trait NotFound<F> {
            $($(#[$cfg])? const $name: Option<F> = None;)*
            #[cfg(feature = "serde")]
            const __DESERIALIZE: Option<F> = None;
        }
    };
}

impl<T, Extra, F> NotFound<F> for Probe<T, Extra> {}

probes! {
    __CLONE<T: Clone>: fn(&T) -> T = T::clone;
    __DEBUG<T: Debug>: Formats<T> = T::fmt;
    __DISPLAY<T: Display>: Formats<T> = T::fmt;
    __EQ<T: PartialEq>: Compares<T, bool> = T::eq;
    __PARTIAL_CMP<T: PartialOrd>: Compares<T, Option<Ordering>> = T::partial_cmp;
    __CMP<T: Ord>: Compares<T, Ordering> = T::cmp;
    __HASH<T: Hash, H: Hasher>: fn(&T, &mut H) = T::hash::<H>;
    #[cfg(feature = "serde")]
    __SERIALIZE<T: serde::Serialize, W: serde::Serializer>: Writes<T, W> = T::serialize::<W>;
}

/// Writes the proofs of a case, where `__v` names the private module. The braces hold the types that
/// a derive would bound, and the last two brackets the bounds of serde's two derives.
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
                clone: __v::Probe::<__v::Of<Self, __Q::Cloned>>::__CLONE,
                display: __v::Probe::<__v::Of<Self, __Q::Displayed>>::__DISPLAY,
                eq: __v::Probe::<__v::Of<Self, __Q::Equated>>::__EQ,
                partial_cmp: __v::Probe::<__v::Of<Self, __Q::PartiallyCompared>>::__PARTIAL_CMP,
                cmp: __v::Probe::<__v::Of<Self, __Q::Compared>>::__CMP,
                hash: __v::Probe::<__v::Of<Self, __Q::Hashed>, __Q::Hasher>::__HASH,
            });
            const DEBUG: __v::Debugger<Self, __Q> = __v::Probe::<__v::Of<Self, __Q::Debugged>>::__DEBUG;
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
