//! Languages whose nodes carry a value, and what happens to it between languages.

use core::marker::PhantomData;

use super::Language;
use super::locate::{Locate, Locates};
use super::subtract::{Difference, Masks, Subtract};
use super::without::Without;
use crate::row::case::Case;
use crate::row::identity::choice::{Bool, No, Yes};

/// The annotation of a language that has none. It has no values, and so takes no space.
///
/// ```
#[doc = example_cases!()]
/// let term: Fix<Arith> = one_plus_two();
/// let nothing: Option<&variants::NoAnnotation> = term.annotation();
/// assert!(nothing.is_none());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum NoAnnotation {}

/// The language `L`, with room for an `A` on every node.
///
/// A named language can say the same with `#[language(.., annotation = A)]`. The third parameter
/// is internal; leave it out.
///
/// ```
#[doc = example_cases!()]
/// let term: Fix<Annotated<Arith, u32>> = inj(Const(1)).annotated(7);
/// assert_eq!(term.annotation(), Some(&7));
/// ```
pub struct Annotated<L, A, Present = Yes>(PhantomData<(L, A, Present)>);

pub type Unannotated<L> = Annotated<L, NoAnnotation, No>;

/// The kind of language that has the cases of `L`, where `L` has them.
pub struct Wrapping<L>(PhantomData<L>);

impl<L: Language, A: Clone, Present: Bool> Language for Annotated<L, A, Present> {
    type Annotation = A;
    type IsAnnotated = Present;
    type Parts = L::Parts;
    type Kind = Wrapping<L>;
    type Style = L::Style;
    type Unwrapped = L::Unwrapped;
    type Stripped = L::Stripped;
}

impl<L: Locates<C>, A: Clone, Present: Bool, C: Case> Locate<Annotated<L, A, Present>, C>
    for Wrapping<L>
{
    type Path = L::Path;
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

/// Moves an annotation `A` to a language that has `B`. `Self` says which of the two have any.
#[diagnostic::on_unimplemented(
    message = "the annotation `{A}` cannot be carried to a language annotated with `{B}`",
    label = "changes the type of the annotations",
    note = "call `map_annotations` or `strip_annotations` first, or give the pass an `#[annotate]` method"
)]
pub trait Transfer<A, B> {
    fn transfer(annotation: Option<A>) -> Option<B>;
}

#[diagnostic::do_not_recommend]
impl<A> Transfer<A, A> for (Yes, Yes) {
    #[inline]
    fn transfer(annotation: Option<A>) -> Option<A> {
        annotation
    }
}

#[diagnostic::do_not_recommend]
impl<A, B> Transfer<A, B> for (Yes, No) {
    #[inline]
    fn transfer(_: Option<A>) -> Option<B> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<A, B, Target> Transfer<A, B> for (No, Target) {
    #[inline]
    fn transfer(_: Option<A>) -> Option<B> {
        None
    }
}

/// Annotations of this language are kept by `M`, or one of the two has none.
pub trait CarriesTo<M: Language>: Language {
    fn carry(annotation: Option<Self::Annotation>) -> Option<M::Annotation>;
}

impl<L: Language, M: Language> CarriesTo<M> for L
where
    (L::IsAnnotated, M::IsAnnotated): Transfer<L::Annotation, M::Annotation>,
{
    #[inline]
    fn carry(annotation: Option<L::Annotation>) -> Option<M::Annotation> {
        <(L::IsAnnotated, M::IsAnnotated)>::transfer(annotation)
    }
}
