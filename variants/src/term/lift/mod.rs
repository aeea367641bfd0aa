//! Lifting a trait from the cases to their terms.
//!
//! `Fix<L>: Clone where Plus<Fix<L>>: Clone` is a cycle, which rustc rejects. So the bound is
//! `Plus<stand-in>: Clone`, and each case has a [`Proof`] that finds the impl for real children.

mod operations;
pub(crate) mod proof;
pub(crate) mod stand_in;

pub use self::operations::*;
use self::proof::Lift;
use self::stand_in::HoldsFor;
use crate::language::Language;
use crate::row::Row;
use crate::row::call::{Call, Signature};
use crate::row::case::Case;
use crate::row::every::every_case;
use crate::row::identity::sort::Sort;

/// The traits, as types.
pub struct Clones;
pub struct Debugs;
pub struct Displays;
pub struct PartialEqs;
pub struct Eqs;
pub struct PartialOrds;
pub struct Ords;
pub struct Hashes;
#[cfg(feature = "serde")]
pub struct Serializes;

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
    type Call<S: Sort, Op: Operation<T>>: Call<Op::Signature, crate::language::RowOf<Self, S>>;
}

impl<T, L: Language<Parts: EverySort<T>>> Supports<T> for L {
    type Call<S: Sort, Op: Operation<T>> = <L::Parts as EverySort<T>>::Call<S, Op>;
}

pub trait SupportsPartialOrd: Supports<PartialEqs> + Supports<PartialOrds> {}
impl<L: Supports<PartialEqs> + Supports<PartialOrds>> SupportsPartialOrd for L {}

pub trait SupportsOrd: SupportsPartialOrd + Supports<Eqs> + Supports<Ords> {}
impl<L: SupportsPartialOrd + Supports<Eqs> + Supports<Ords>> SupportsOrd for L {}

#[cfg(feature = "serde")]
pub trait Writable: Supports<Serializes> + Language<Annotation: serde::Serialize> {}
#[cfg(feature = "serde")]
impl<L: Supports<Serializes> + Language<Annotation: serde::Serialize>> Writable for L {}

/// The function that carries out an operation on the nodes of one sort.
macro_rules! lifted {
    ($language:ty, $trait:ty, $sort:ty, $operation:ty) => {
        <<$language as $crate::term::lift::Supports<$trait>>::Call<$sort, $operation> as $crate::row::call::Call<_, _>>::CALL
    };
}

pub(crate) use lifted;
