//! Computing what is left of a language when some cases are removed.
//!
//! As in the paper, a *subtraction witness* says where the removed case was and what was beside it, and
//! [`Removal`] computes the rest from that. A *summand* is one side of a `Coproduct`.

use core::marker::PhantomData;

use super::annotated::{Annotated, Wrapping};
use super::locate::Cases;
use super::named::Nominal;
use super::structural::Structural;
use super::without::{Masking, Without};
use super::{Language, Whole};
use crate::case::Case;
use crate::row::Find;
use crate::row::coproduct::{Coproduct, Empty};
use crate::type_level::bool::Bool;
use crate::type_level::witness::{Left, Many, Nope, Refl, Right};

/// The case was the whole language, so nothing is left.
pub struct Gone;
/// The case is the left summand, and `H` the right.
pub struct Onl<H>(PhantomData<H>);
/// The case is the right summand, and `H` the left.
pub struct Onr<H>(PhantomData<H>);
/// `P` removes the case from the left summand, and `G` is the right.
pub struct Le<G, P>(PhantomData<(G, P)>);
/// `P` removes the case from the right summand, and `F` is the left.
pub struct Ri<F, P>(PhantomData<(F, P)>);
/// The summand has no nesting to take the case out of, as in a named language, so `L` replaces all of it.
pub struct Masks<L>(PhantomData<L>);

pub trait Removal {
    /// The language that is left: the paper's `OutOf`.
    type OutOf: Language;
    type OnTheLeftOf<G: Language>: Removal;
    type OnTheRightOf<F: Language>: Removal;
}

impl Removal for Gone {
    type OutOf = Empty;
    type OnTheLeftOf<G: Language> = Onl<G>;
    type OnTheRightOf<F: Language> = Onr<F>;
}

macro_rules! out_of {
    ($([$($generics:tt)*] $witness:ty => $rest:ty;)*) => {$(
        impl<$($generics)*> Removal for $witness {
            type OutOf = $rest;
            type OnTheLeftOf<Other: Language> = Le<Other, Self>;
            type OnTheRightOf<Other: Language> = Ri<Other, Self>;
        }
    )*};
}

out_of! {
    [H: Language] Onl<H> => H;
    [H: Language] Onr<H> => H;
    [G: Language, P: Removal] Le<G, P> => Coproduct<P::OutOf, G>;
    [F: Language, P: Removal] Ri<F, P> => Coproduct<F, P::OutOf>;
    [L: Language] Masks<L> => L;
}

/// Turns `W`, the result of searching `L` for the case `C`, into a subtraction witness: the paper's `Minus`.
/// `L::Kind` implements it.
pub trait Subtract<L, C, W> {
    type Witness: Removal;
}

type Subtracted<L, C, W> = <<L as Language>::Kind as Subtract<L, C, W>>::Witness;

impl<L, C> Subtract<L, C, Refl> for Structural {
    type Witness = Gone;
}

impl<A, B: Language, C, P> Subtract<Coproduct<A, B>, C, Left<P>> for Structural
where
    A: Language<Kind: Subtract<A, C, P>>,
{
    type Witness = <Subtracted<A, C, P> as Removal>::OnTheLeftOf<B>;
}

impl<A: Language, B, C, P> Subtract<Coproduct<A, B>, C, Right<P>> for Structural
where
    B: Language<Kind: Subtract<B, C, P>>,
{
    type Witness = <Subtracted<B, C, P> as Removal>::OnTheRightOf<A>;
}

// A case that is missing or repeated is already reported by `Has`, which `Remove` needs too. These two impls
// give an arbitrary answer, to avoid a second error.
impl<L: Language, C> Subtract<L, C, Nope> for Structural {
    type Witness = Masks<L>;
}

impl<L: Language, C> Subtract<L, C, Many> for Structural {
    type Witness = Masks<L>;
}

/// Gives what is left of `L` once all the cases of `C` are removed. `L::Kind` implements it.
pub trait Difference<L, C> {
    type Rest: Language;
}

impl<L, C: Language> Difference<L, C> for Structural
where
    Cases<C>: TakeFrom<L>,
{
    type Rest = <Cases<C> as TakeFrom<L>>::Rest;
}

pub trait TakeFrom<L> {
    type Rest: Language;
}

impl<C: Case, L: Language<Kind: Subtract<L, C, Find<Whole<L>, C>>>> TakeFrom<L> for C {
    type Rest = <Subtracted<L, C, Find<Whole<L>, C>> as Removal>::OutOf;
}

impl<L: Language> TakeFrom<L> for Empty {
    type Rest = L;
}

// f :-: (g :+: h) = (f :-: g) :-: h
impl<A: TakeFrom<L>, B: TakeFrom<A::Rest>, L> TakeFrom<L> for Coproduct<A, B> {
    type Rest = B::Rest;
}

impl<L, A: Clone, Present: Bool, C> Difference<Annotated<L, A, Present>, C> for Wrapping<L>
where
    L: Language<Kind: Difference<L, C>>,
{
    type Rest = Annotated<<L::Kind as Difference<L, C>>::Rest, A, Present>;
}

impl<Outer: Language, L, C: Language, W> Subtract<Outer, C, W> for Wrapping<L> {
    type Witness = Masks<Without<Outer, C>>;
}

impl<L: Language, C: Language, Lookups> Difference<L, C> for Nominal<Lookups> {
    type Rest = Without<L, C>;
}

impl<L: Language, C: Language, W, Lookups> Subtract<L, C, W> for Nominal<Lookups> {
    type Witness = Masks<Without<L, C>>;
}

impl<L: Language, C: Language> Difference<L, C> for Masking {
    type Rest = Without<L, C>;
}

impl<L: Language, C: Language, W> Subtract<L, C, W> for Masking {
    type Witness = Masks<Without<L, C>>;
}
