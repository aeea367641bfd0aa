//! The four relations between languages.
//!
//! Each kind of language has its own impls, from `__relations!`. A blanket impl would be shorter,
//! but rustc would then blame its private bounds where generic code lacks one of these.

use super::Language;
use super::locate::{Cases, Each, InLanguage, Locates, NotIn, Sole};
use super::subtract::Splitting;
use super::within::Embedding;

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
    message = "`{Self}` is not known to have the case `{C}`",
    label = "needs the case `{C}`",
    note = "in generic code, add the bound `{Self}: Has<{C}>`"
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

#[doc(hidden)]
#[macro_export]
macro_rules! __relations {
    ([$($generics:tt)*] $language:ty where [$($bounds:tt)*]) => {
        $crate::__inclusions!([$($generics)*] $language where [$($bounds)*]);
        $crate::__exclusions!([$($generics)*] $language where [$($bounds)*]);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __inclusions {
    ([$($generics:tt)*] $language:ty where [$($bounds:tt)*]) => {
        impl<$($generics)* __C: $crate::Language> $crate::Has<__C> for $language
        where
            Self: $crate::__private::HasEach<__C>,
            $($bounds)*
        {
        }

        impl<$($generics)* __R: $crate::Language> $crate::Within<__R> for $language
        where
            $crate::__private::ByCases: $crate::__private::Embedding<Self, __R>,
            $($bounds)*
        {
            type Embedding = $crate::__private::ByCases;
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __exclusions {
    ([$($generics:tt)*] $language:ty where [$($bounds:tt)*]) => {
        impl<$($generics)* __C: $crate::Language> $crate::Lacks<__C> for $language
        where
            Self: $crate::__private::LacksEach<__C>,
            $($bounds)*
        {
        }

        impl<$($generics)* __C: $crate::Language> $crate::Remove<__C> for $language
        where
            Self: $crate::Has<__C> + $crate::__private::Removes<__C>,
            $($bounds)*
        {
            type Rest = <Self as $crate::__private::Removes<__C>>::Rest;
            type Splitting = <Self as $crate::__private::Removes<__C>>::Splitting;
        }
    };
}

pub trait HasEach<C: Language>: Locates<Sole<C>> {}

impl<L: Locates<Sole<C>>, C: Language> HasEach<C> for L where Cases<C>: Each<InLanguage<L>> {}

pub trait LacksEach<C> {}

impl<L, C: Language> LacksEach<C> for L where Cases<C>: Each<NotIn<L>> {}

/// The proof of a relation that goes through the cases one by one.
pub struct ByCases;
