//! A case, `Empty` and `Coproduct` as languages.

use super::annotated::NoAnnotation;
use super::locate::{HomeOf, Locate};
use super::{AsTree, Language, Whole};
use crate::case::Case;
use crate::row::coproduct::{Coproduct, Empty};
use crate::row::parts::Last;
use crate::row::search::{Searched, ToPath};
use crate::type_level::bool::No;

/// The kind of a row that is used as a language. A case is found by searching its nesting, as in the paper.
pub struct Structural;

impl<L: Language, C: Case> Locate<L, C> for Structural
where
    Searched<HomeOf<L, C>, C>: ToPath<HomeOf<L, C>, C, L>,
{
    type Path = <Searched<HomeOf<L, C>, C> as ToPath<HomeOf<L, C>, C, L>>::Path;
}

macro_rules! structural {
    ($(#[$attribute:meta])* [$($generics:tt)*] $language:ty => $row:ty) => {
        $(#[$attribute])*
        impl<$($generics)*> Language for $language {
            type Annotation = NoAnnotation;
            type IsAnnotated = No;
            type Parts = Last<$row>;
            type Kind = Structural;
            type Style = AsTree;
            type Unwrapped = Self;
            type Stripped = Self;
        }
    };
}

structural!(#[diagnostic::do_not_recommend] [C: Case] C => C);
structural!([] Empty => Empty);
structural!([A: Language, B: Language] Coproduct<A, B> => Coproduct<Whole<A>, Whole<B>>);
