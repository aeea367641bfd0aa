//! Deciding `Remove`: the paper's subtraction witnesses, and splitting a view by them.

use core::marker::PhantomData;

use super::annotated::CarriesTo;
use super::bounds::{Has, Within};
use super::locate::{Cases, Locates, Searched, Verdict, WholePath};
use super::structural::Structural;
use super::{Language, Whole};
use crate::row::access::Access;
use crate::row::case::Case;
use crate::row::convert::{Convert, Destination, Route, Routing, SendTo};
use crate::row::identity::choice::{Gate, Yes};
use crate::row::identity::sort::{Family, Sort};
use crate::row::parts::Parts;
use crate::row::witness::{IfFound, Left, Many, Nope, Refl, Right};
use crate::row::{Coproduct, Empty, Find, Row, View};

/// The case was all there was.
pub struct Gone;
/// The case is the left summand, and `H` the right.
pub struct Onl<H>(PhantomData<H>);
/// The case is the right summand, and `H` the left.
pub struct Onr<H>(PhantomData<H>);
/// `P` removes the case from the left summand, and `G` is the right.
pub struct Le<G, P>(PhantomData<(G, P)>);
/// `P` removes the case from the right summand, and `F` is the left.
pub struct Ri<F, P>(PhantomData<(F, P)>);
/// The summand has no nesting to take the case out of, and `L` stands in its place.
pub struct Masks<L>(PhantomData<L>);

pub trait Removal {
    /// The paper's `OutOf`.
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

/// The paper's `Minus`, for the case `C` that the witness `W` found in `L`. Implemented by `L::Kind`.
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

// `Remove` also needs `Has`, which reports these two. Any answer here avoids a second error.
impl<L: Language, C> Subtract<L, C, Nope> for Structural {
    type Witness = Masks<L>;
}

impl<L: Language, C> Subtract<L, C, Many> for Structural {
    type Witness = Masks<L>;
}

/// `L` without every case of `C`. Implemented by `L::Kind`.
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

/// Everything that `Remove` needs, so that it fails as one error.
#[diagnostic::on_unimplemented(
    message = "cannot remove `{C}` from the language `{Self}`",
    label = "needs `{C}` in the language, exactly once",
    note = "check that the language has it, and lists no case twice"
)]
pub trait Removes<C: Language>: Has<C> + Splitting<Self, C, Self::Remainder> {
    type Remainder: Within<Self::Remainder>;
}

type Remainder<L, C> = <<L as Language>::Kind as Difference<L, C>>::Rest;

#[diagnostic::do_not_recommend]
impl<L: Has<C, Kind: Difference<L, C>>, C: Language> Removes<C> for L
where
    L: Gate<C, Open = Yes>,
    Remainder<L, C>: Within<Remainder<L, C>>,
    L: Splitting<L, C, Remainder<L, C>>,
{
    type Remainder = Remainder<L, C>;
}

/// The paper's `Without`: tells the cases of `C` from the rest.
pub trait Splitting<L: Language, C: Language, Rest: Language>: Gate<C> {
    fn split<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Sides<C, Rest>>
    where
        L: 'a,
        C: 'a,
        Rest: 'a;

    fn carry(annotation: Option<L::Annotation>) -> Option<Rest::Annotation>;
}

type Sides<C, Rest> = Coproduct<Whole<C>, Whole<Rest>>;
type SplitRoute<L, C, Rest> = Route<Whole<L>, Partition<C, Rest>>;

impl<L: CarriesTo<Rest>, C: Language, Rest: Language> Splitting<L, C, Rest> for L
where
    L: Gate<C, Open = Yes>,
    SplitRoute<L, C, Rest>: Convert<Whole<L>, Sides<C, Rest>>,
{
    #[inline]
    fn split<'a, A: Access, F: Family + 'a>(
        view: View<'a, A, F, Whole<L>>,
    ) -> View<'a, A, F, Sides<C, Rest>>
    where
        L: 'a,
        C: 'a,
        Rest: 'a,
    {
        SplitRoute::<L, C, Rest>::convert::<A, F>(view, &mut PhantomData)
    }

    #[inline]
    fn carry(annotation: Option<L::Annotation>) -> Option<Rest::Annotation> {
        <L as CarriesTo<Rest>>::carry(annotation)
    }
}

pub struct Partition<Removed, Rest>(PhantomData<(Removed, Rest)>);

impl<Removed: Language, Rest> Routing for Partition<Removed, Rest> {
    type Route<C: Case> = SendTo<IfFound<Find<Whole<Removed>, C>, Taken<Removed>, Kept<Rest>>>;
    type OfSort<S: Sort, Route> = Route;
}

pub struct Taken<Removed>(PhantomData<Removed>);
pub struct Kept<Rest>(PhantomData<Rest>);

impl<C: Case, A: Row, B: Row, Removed> Destination<C, Coproduct<A, B>> for Taken<Removed>
where
    Searched<A, C>: Verdict<A, C, Removed>,
{
    type Path = Left<<Searched<A, C> as Verdict<A, C, Removed>>::Path>;
}

impl<C: Case, A: Row, B: Row, Rest> Destination<C, Coproduct<A, B>> for Kept<Rest>
where
    Rest: Locates<C, Parts: Parts<Whole = B>>,
{
    type Path = Right<WholePath<Rest, C>>;
}
