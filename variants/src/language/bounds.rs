//! The four relations between languages.
//!
//! Each kind of language has its own impls, since with a blanket impl rustc would blame its private
//! bounds where generic code lacks one of these.

use super::Language;
use super::annotated::Annotated;
use super::locate::{Cases, Each, InLanguage, Locates, NotIn, Sole};
use super::subtract::{Removes, Splitting};
use super::within::Embedding;
use super::without::Without;
use crate::row::case::Case;
use crate::row::identity::choice::Bool;
use crate::row::{Coproduct, Empty};

/// The language has the case `C`, exactly once: the paper's `C :<: L`.
///
/// `C` may also be a row or a language, for each of its cases. That bound does not let generic code
/// build those cases, though: there, write `Has<A> + Has<B>`.
///
/// ```
#[doc = example_cases!()]
/// fn double<L: Has<Const> + Has<Plus>>(n: i64) -> Fix<L> {
///     inj(Plus(inj(Const(n)), inj(Const(n))))
/// }
/// let four: Fix<Arith> = double(2);
/// ```
///
/// ```compile_fail,E0277
#[doc = example_cases!()]
/// let twice: Fix<Coproduct<Const, Arith>> = inj(Const(1));
/// ```
#[diagnostic::on_unimplemented(
    message = "the language `{Self}` is not known to have the case `{C}`",
    label = "needs the case `{C}`, exactly once",
    note = "use a language that has it, or in generic code add the bound `Has<{C}>`"
)]
pub trait Has<C: Language>: Language + Locates<Sole<C>> {}

/// The language does not have the case `C`, nor any case of `C` if it is a row: the paper's
/// `In C L fails`.
///
/// ```
#[doc = example_cases!()]
/// fn compile<L: Lacks<Neg>>(_: &Fix<L>) {}
/// compile(&one_plus_two::<Arith>());
/// ```
#[diagnostic::on_unimplemented(
    message = "the language `{Self}` may still have the case `{C}`",
    label = "must not have `{C}`",
    note = "run a pass that removes `{C}` first, or in generic code add the bound `Lacks<{C}>`"
)]
pub trait Lacks<C: Language>: Language {}

/// Every case of the language is in `R`. Generic code needs this to match exhaustively.
///
/// ```
#[doc = example_cases!()]
/// fn eval<L: Within<cases![Const, Plus, Neg]>>(term: &Fix<L>) -> i64 {
///     cases!(match term {
///         Const(n) => *n,
///         Plus(a, b) => eval(a) + eval(b),
///         Neg(a) => -eval(a),
///     })
/// }
/// assert_eq!(eval(&one_plus_two::<Arith>()), 3);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be within `{R}`",
    label = "may have other cases",
    note = "in generic code, add the bound `{Self}: Within<..>` with the cases or the language"
)]
pub trait Within<R: Language>: Language {
    #[doc(hidden)]
    type Embedding: Embedding<Self, R>;
}

/// The case, or row, `C` can be taken out of the language: the paper's `L :-: C`. What is left is
/// [`Minus<L, C>`].
///
/// ```
#[doc = example_cases!()]
/// fn drop_signs<L: Remove<Neg>>(term: Fix<L>) -> Fix<Minus<L, Neg>> {
///     cases!(match term {
///         Neg(inner) => drop_signs(inner),
///         rest => Fix::new(rest.map(drop_signs)),
///     })
/// }
/// let signed: Fix<cases![Const, Plus, Neg]> = inj(Neg(one_plus_two()));
/// assert_eq!(drop_signs(signed), one_plus_two::<Arith>());
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot remove `{C}` from the language `{Self}`",
    label = "needs `{C}` in the language, exactly once",
    note = "check that the language has it and lists no case twice, or in generic code add the bound `Remove<{C}>`"
)]
pub trait Remove<C: Language>: Has<C> {
    /// The language that is left, also spelled [`Minus<Self, C>`].
    type Rest: Within<Self::Rest>;

    #[doc(hidden)]
    type Splitting: Splitting<Self, C, Self::Rest>;
}

/// The language `L` without the case, or row, `C`. A `Coproduct` keeps the rest of its nesting.
///
/// ```
#[doc = example_cases!()]
/// fn same(term: Fix<Minus<cases![Const, Neg, Plus], Neg>>) -> Fix<cases![Const, Plus]> {
///     term
/// }
/// ```
pub type Minus<L, C> = <L as Remove<C>>::Rest;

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

// `#[variant]` writes `Has` and `Within` for each case. An impl for every case would be a candidate
// for every language, and keep rustc from following their errors down to the case at fault.
relations!(@exclusions [Only: Case,] Only);

// rustc quotes these two impls in errors, and would quote the macro around them as well.
relations!(@exclusions [A: Language, B: Language,] Coproduct<A, B>);

impl<A: Language, B: Language, C: Language> Has<C> for Coproduct<A, B> where Self: HasEach<C> {}

impl<A: Language, B: Language, R: Embedding<Self, R> + Language> Within<R> for Coproduct<A, B> {
    type Embedding = R;
}

pub trait HasEach<C: Language>: Locates<Sole<C>> {}

impl<L: Locates<Sole<C>>, C: Language> HasEach<C> for L where Cases<C>: Each<InLanguage<L>> {}

#[diagnostic::on_unimplemented(
    message = "the language `{Self}` still has the case `{C}`",
    label = "must not have `{C}`",
    note = "run a pass that removes `{C}` first"
)]
pub trait LacksEach<C> {}

#[diagnostic::do_not_recommend]
impl<L, C: Language> LacksEach<C> for L where Cases<C>: Each<NotIn<L>> {}
