//! Checking `#[hoist(across(..))]`: a hoisted term may cross only the *known* cases, those that the pass
//! lists in `across` or has a handler for.

use core::marker::PhantomData;

use super::wording::IsBare;
use crate::case::Case;
use crate::case::family::Family;
use crate::case::sort::{SameSort, Sort};
use crate::language::locate::Cases;
use crate::language::{Language, Whole};
use crate::row::each::{Check, Each};
use crate::row::{Find, Row};
use crate::type_level::bool::{Bool, No, Yes};
use crate::type_level::search::Witness;

/// Each case of this language is among the `Known` ones, or has only children of the hoisted sort `S`.
pub trait Crossable<X, Known, S> {}

impl<L: Language, X, Known: Language, S> Crossable<X, Known, S> for L where
    Cases<L>: Each<Crossing<X, Whole<Known>, S>>
{
}

pub struct Crossing<X, Known, S>(PhantomData<(X, Known, S)>);

impl<C: Case, X, Known: Row, S> Check<C> for Crossing<X, Known, S> where
    <Find<Known, C> as Witness>::Found: KnownOrClosed<C, X, S>
{
}

/// Holds if the case `C` is known, or has only children of the sort `S`. `Self` says whether it is known.
pub trait KnownOrClosed<C, X, S> {}

impl<C, X, S> KnownOrClosed<C, X, S> for Yes {}
impl<C: Case<With<OtherThan<S>>: IsBare<C, X>>, X, S: Sort> KnownOrClosed<C, X, S> for No {}

/// The family that gives `()` for a child of the sort `S`, and `Child` for any other. A hoisted term stops
/// at a child of the sort `S`, so it can cross a case only from another child. A case that has no other
/// children equals its bare form, with `()` for every child, which is what `IsBare` checks.
pub struct OtherThan<S>(PhantomData<S>);
pub struct Child;

impl<S: Sort> Family for OtherThan<S> {
    type Of<Own: Sort> = <SameSort<Own, S> as Bool>::If<(), Child>;
}
