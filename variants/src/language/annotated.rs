//! Languages whose nodes carry a value beside their case.

use core::hash::Hash;
use core::marker::PhantomData;

use super::Language;
use super::locate::{Locate, Locates};
use crate::case::Case;
use crate::type_level::bool::{Bool, No, Yes};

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

/// The kind of `Annotated<L, _>`. It has the same cases as `L`, at the same paths.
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
