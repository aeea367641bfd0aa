//! Checking `#[hoist(across(..))]`: a hoist crosses only the cases that the pass has spoken of.

use core::marker::PhantomData;

use crate::language::locate::{Cases, Check, Each};
use crate::language::{Language, Whole};
use crate::row::case::Case;
use crate::row::identity::choice::{Bool, No, Yes};
use crate::row::identity::sort::{Family, SameSort, Sort};
use crate::row::witness::Witness;
use crate::row::{Find, Row};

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

/// `Self` says whether the case `C` is known.
pub trait KnownOrClosed<C, X, S> {}

impl<C, X, S> KnownOrClosed<C, X, S> for Yes {}
impl<C: Case<With<OtherThan<S>>: IsBare<C, X>>, X, S: Sort> KnownOrClosed<C, X, S> for No {}

/// A hoist ends at a child of the sort `S`, so only the other children differ from those of a bare case.
pub struct OtherThan<S>(PhantomData<S>);
pub struct Child;

impl<S: Sort> Family for OtherThan<S> {
    type Of<Own: Sort> = <SameSort<Own, S> as Bool>::If<(), Child>;
}

#[diagnostic::on_unimplemented(
    message = "the pass `{X}` does not say whether a hoist may cross `{C}`",
    label = "forgets `{C}`",
    note = "if `{C}` always evaluates its children, once each and before anything else, add it to `across(..)`",
    note = "otherwise give it a handler, which takes back what they hoist with `take_since`"
)]
pub trait IsBare<C, X> {}

#[diagnostic::do_not_recommend]
impl<C, X> IsBare<C, X> for C {}
