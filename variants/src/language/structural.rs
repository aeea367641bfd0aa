//! A case, `Empty` and `Coproduct` as languages.

use super::annotated::NoAnnotation;
use super::locate::{Locates, Verdict};
use super::parts::Last;
use super::{Language, Whole};
use crate::case::Case;
use crate::identity::choice::No;
use crate::row::witness::Vacuous;
use crate::row::{Coproduct, Empty, Find};

/// The kind of language that is searched as the paper says.
pub struct Structural;

macro_rules! structural {
    ($(#[$attribute:meta])* [$($generics:tt)*] $language:ty => $row:ty) => {
        $(#[$attribute])*
        impl<$($generics)*> Language for $language {
            type Annotation = NoAnnotation;
            type IsAnnotated = No;
            type Parts = Last<$row>;
            type Kind = Structural;
            type Unwrapped = Self;
            type Stripped = Self;
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Locates<Empty> for $language {
            type Path = Vacuous;
        }

        impl<Wanted: Case, $($generics)*> Locates<Wanted> for $language
        where
            Find<$row, Wanted>: Verdict<$row, Wanted, Self>,
        {
            type Path = <Find<$row, Wanted> as Verdict<$row, Wanted, Self>>::Path;
        }
    };
}

structural!(#[diagnostic::do_not_recommend] [C: Case] C => C);
structural!([] Empty => Empty);
structural!([A: Language, B: Language] Coproduct<A, B> => Coproduct<Whole<A>, Whole<B>>);

crate::__relations!([C: Case,] C where []);
crate::__relations!([] Empty where []);
crate::__relations!([A: Language, B: Language,] Coproduct<A, B> where []);
