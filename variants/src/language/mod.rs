//! Languages: the types that users name, and the bounds that relate them.

pub(crate) mod annotated;
pub(crate) mod bounds;
pub(crate) mod locate;
pub(crate) mod named;
pub(crate) mod parts;
pub(crate) mod structural;
pub(crate) mod subtract;
pub(crate) mod within;
pub(crate) mod without;

use alloc::vec::Vec;

use self::parts::Parts;
use crate::case::CaseInfo;
use crate::identity::choice::Bool;
use crate::row::Row;

/// A set of cases: one case, a row such as `cases![A, B]`, or a [`#[language]`](macro@crate::language).
///
/// ```
#[doc = example_cases!()]
/// fn size<L: Language>(term: &Fix<L>) -> usize {
///     term.descendants().count()
/// }
/// assert_eq!(size(&one_plus_two::<Arith>()), 3);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case, a row or a language",
    label = "not a case, a row or a language",
    note = "a case needs `#[variant]`, a named language needs `#[language(..)]`, and a type parameter needs the bound `Language`"
)]
pub trait Language: Sized {
    /// What a node may carry beside its case. It is [`NoAnnotation`](crate::NoAnnotation) unless
    /// the language says otherwise.
    type Annotation: Clone;

    #[doc(hidden)]
    type IsAnnotated: Bool;
    #[doc(hidden)]
    type Parts: Parts;
    /// Picks how cases are located in the language and removed from it.
    #[doc(hidden)]
    type Kind;
    /// The language inside any `Annotated` wrappers.
    #[doc(hidden)]
    type Unwrapped: Language<Parts = Self::Parts>;
    /// The same cases without annotations.
    #[doc(hidden)]
    type Stripped: Language<Parts = Self::Parts>;

    /// Every case of the language, ordered by sort and then by name.
    ///
    /// ```
    #[doc = example_cases!()]
    /// assert_eq!(format!("{:?}", Arith::cases()), "[Const: Expr, Plus: Expr]");
    /// ```
    fn cases() -> Vec<CaseInfo> {
        let mut cases = Vec::new();
        Whole::<Self>::each_case(&mut |case| cases.push(case));
        cases.sort_unstable_by_key(|case| (case.sort(), *case));
        cases
    }
}

/// The cases of every sort of `L`, as one row.
pub type Whole<L> = <<L as Language>::Parts as Parts>::Whole;
