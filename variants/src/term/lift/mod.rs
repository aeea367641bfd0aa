//! To *lift* a trait, such as `Clone`, is to implement it for terms whose cases all have it.
//!
//! `Fix<L>: Clone where Plus<Fix<L>>: Clone` is a cycle, which rustc rejects. So the bound is `Plus<X>: Clone`, for a
//! *stand-in* child `X` that is not a term. Each case also has a [`Proof`], which finds its impl for real children.

pub(crate) mod operations;
pub(crate) mod proof;
pub(crate) mod stand_in;
pub(crate) mod traits;

use core::cmp::Ordering;
use core::fmt;
use core::hash::Hasher;

use self::stand_in::HoldsFor;
use self::traits::{Clones, Debugs, Displays, Eqs, Hashes, Ords, PartialEqs, PartialOrds};
use super::Terms;
use crate::case::Case;
use crate::case::functor::Functor;
use crate::case::sort::Sort;
use crate::flat::every::every_case;
use crate::flat::signature::Signature;
use crate::language::{AsCases, Language, RowOf};
use crate::row::Row;
use crate::row::call::Call;

/// A method of the trait `T`, on the nodes of some language.
pub trait Operation<T> {
    type Signature: Signature;
    type Case<C: Lift<T>>: Call<Self::Signature, C>;
}

every_case!(EverySort from EveryCase<T>, [Op: Operation<T>] <Op as Operation<T>>::Signature);

impl<C: Case + Lift<T>, T: HoldsFor<C>> EveryCase<T, C> for C {
    type Call<Op: Operation<T>> = Op::Case<C>;
}

/// Every case of the language has the trait `T`.
pub trait Supports<T>: Language {
    type Call<S: Sort, Op: Operation<T>>: Call<Op::Signature, RowOf<Self, S>>;
}

impl<T, L: Language<Parts: EverySort<T>>> Supports<T> for L {
    type Call<S: Sort, Op: Operation<T>> = <L::Parts as EverySort<T>>::Call<S, Op>;
}

pub trait SupportsPartialOrd: Supports<PartialEqs> + Supports<PartialOrds> {}
impl<L: Supports<PartialEqs> + Supports<PartialOrds>> SupportsPartialOrd for L {}

pub trait SupportsOrd: SupportsPartialOrd + Supports<Eqs> + Supports<Ords> {}
impl<L: SupportsPartialOrd + Supports<Eqs> + Supports<Ords>> SupportsOrd for L {}

#[cfg(feature = "serde")]
pub trait Writable: Supports<traits::Serializes> + Language<Annotation: serde::Serialize> {}
#[cfg(feature = "serde")]
impl<L: Supports<traits::Serializes> + Language<Annotation: serde::Serialize>> Writable for L {}

/// The function that carries out an operation on the nodes of one sort.
macro_rules! lifted {
    ($language:ty, $trait:ty, $sort:ty, $operation:ty) => {
        <<$language as $crate::term::lift::Supports<$trait>>::Call<$sort, $operation> as $crate::row::call::Call<_, _>>::CALL
    };
}

pub(crate) use lifted;

pub type Of<C, L> = <C as Functor>::With<Terms<L>>;

/// A *question* asks a [`Proof`] for one trait's method in one language. A proof answers for all traits at once, so a
/// question names a language for each: the real one for the trait that it is about, and an empty one for the others.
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
    type Written: Writable;
    #[cfg(feature = "serde")]
    type Serializer: serde::Serializer;
}

pub struct Answer<C: Functor, Q: Question> {
    pub clone: Cloner<C, Q::Cloned>,
    pub display: Printer<C, Q::Displayed>,
    pub eq: Comparer<C, Q::Equated, bool>,
    pub partial_cmp: Comparer<C, Q::PartiallyCompared, Option<Ordering>>,
    pub cmp: Comparer<C, Q::Compared, Ordering>,
    pub hash: Feeder<C, Q::Hashed, Q::Hasher>,
    #[cfg(feature = "serde")]
    pub serialize: Writer<C, Q::Written, Q::Serializer>,
}

// Each of these holds the method that a probe found, if any. They are named types because those cost each
// case less to check than function signatures do.
pub struct Cloner<C: Functor, L: Language>(pub Option<fn(&Of<C, L>) -> Of<C, L>>);
pub struct Printer<C: Functor, L: Language>(
    pub Option<fn(&Of<C, L>, &mut fmt::Formatter<'_>) -> fmt::Result>,
);
pub struct Comparer<C: Functor, L: Language, Out>(pub Option<fn(&Of<C, L>, &Of<C, L>) -> Out>);
pub struct Feeder<C: Functor, L: Language, H>(pub Option<fn(&Of<C, L>, &mut H)>);
#[cfg(feature = "serde")]
pub struct Writer<C: Functor, L: Language, W: serde::Serializer>(
    pub Option<fn(&Of<C, L>, W) -> Result<W::Ok, W::Error>>,
);

/// Gives the methods of the case `C` for children that are real terms, of the languages that `Q` names.
pub trait Proof<C: Functor, T, Q: Question> {
    const ANSWER: Answer<C, Q>;
    /// `Debug` is kept out of `ANSWER`, because programs print nearly every language, and an `Answer` is slow
    /// for rustc to evaluate.
    const DEBUG: Printer<C, Q::Debugged>;
}

/// Gives the proof with which a case lifts the trait `T`. A case with payload parameters has one impl per
/// trait, because each trait needs its own bounds on them. Any other case has a single impl for every `T`.
pub trait Lift<T>: Case {
    type Proof<Q: Question>: Proof<Self, T, Q>;
}
