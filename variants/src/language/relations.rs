//! The impls of `Has`, `Lacks`, `Within` and `Remove` for the languages that the library declares.
//!
//! Each kind of language has impls of its own. If there were one blanket impl, then wherever generic code
//! lacks one of the four bounds, rustc would report that impl's private bounds instead.

use super::Language;
use super::annotated::Annotated;
use super::has::{Has, HasEach, Lacks, LacksEach};
use super::remove::{Remove, Removes};
use super::within::{Embedding, Within};
use super::without::Without;
use crate::case::Case;
use crate::row::coproduct::{Coproduct, Empty};
use crate::type_level::bool::Bool;

/// Implements the four relations. `#[language]` writes the same for a named language.
macro_rules! relations {
    ([$($generics:tt)*] $language:ty) => {
        impl<$($generics)* C: Language> Has<C> for $language where Self: HasEach<C> {}

        impl<$($generics)* R: Embedding<Self, R> + Language> Within<R> for $language {
            type Embedding = R;
        }

        relations!(@exclusions [$($generics)*] $language);
    };
    (@exclusions [$($generics:tt)*] $language:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)* C: Language> Lacks<C> for $language where Self: LacksEach<C> {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)* C: Language> Remove<C> for $language
        where
            Self: Removes<C>,
        {
            type Rest = <Self as Removes<C>>::Remainder;
            type Splitting = Self;
        }
    };
}

relations!([] Empty);
relations!([L: Language, A: Clone, Present: Bool,] Annotated<L, A, Present>);
relations!([L: Language, Mask: Language,] Without<L, Mask>);

// `#[variant]` writes `Has` and `Within` for each case. A blanket impl over cases would be a second candidate
// for every language, and keep rustc from following an error down to the case at fault.
relations!(@exclusions [Only: Case,] Only);

// `Has` and `Within` are written out here, because rustc quotes these two impls in errors, and would quote a
// macro around them as well.
relations!(@exclusions [A: Language, B: Language,] Coproduct<A, B>);

impl<A: Language, B: Language, C: Language> Has<C> for Coproduct<A, B> where Self: HasEach<C> {}

impl<A: Language, B: Language, R: Embedding<Self, R> + Language> Within<R> for Coproduct<A, B> {
    type Embedding = R;
}
