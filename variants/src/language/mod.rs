//! The third idea: a *language* is the type that a user names. It gives a row for each sort, and the type
//! of the annotations.
//!
//! There are four *kinds*, a file each: `structural`, `named`, `annotated` and `without`. The bounds
//! between languages are in `has`, `within` and `remove`.

pub(crate) mod annotated;
pub(crate) mod build_time;
pub(crate) mod checks;
pub(crate) mod defaulting;
pub(crate) mod has;
pub(crate) mod locate;
pub(crate) mod named;
pub(crate) mod relations;
pub(crate) mod remove;
pub(crate) mod structural;
pub(crate) mod subtract;
pub(crate) mod transfer;
pub(crate) mod within;
pub(crate) mod without;
pub(crate) mod wording;

use alloc::vec::Vec;

use crate::case::info::CaseInfo;
use crate::case::sort_set::list::NoSorts;
use crate::row::Row;
use crate::row::parts::Parts;
use crate::type_level::bool::Bool;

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
    /// Picks how its terms are displayed.
    #[doc(hidden)]
    type Style;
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
        let slots = (0..Whole::<Self>::SLOTS).map(Whole::<Self>::case_at);
        let mut cases: Vec<CaseInfo> = slots
            .copied()
            .filter(|case| !case.name().is_empty())
            .collect();
        cases.sort_unstable_by_key(|case| (case.sort(), *case));
        cases
    }
}

/// The cases of every sort of `L`, as one row.
pub type Whole<L> = <<L as Language>::Parts as Parts>::Whole;
/// The row that a term of `L` holds if it has the sort `S`.
pub type RowOf<L, S> = <<L as Language>::Parts as Parts>::Row<S>;
/// The path from [`Whole`] to [`RowOf`].
pub type PathTo<L, S> = <<L as Language>::Parts as Parts>::PathTo<S>;
/// The sorts of the cases of `L`.
pub type SortsOf<L> = <Whole<L> as Row>::Sorts<NoSorts>;

/// The style of a language whose terms are displayed as indented trees.
pub struct AsTree;
/// The style of a language whose terms are displayed as their cases are.
pub struct AsCases;
