//! The second consumer of terms: a *pass* translates a term, and states only the cases that it changes.
//!
//! `run.rs` starts a `Driver`, which gives each node to its *handler*, the pass's method for that case. A
//! node without a handler is *carried* over to the target: it keeps its case, and its children are
//! translated. `travel/` has the ways of doing that. `docs/guide/meaning.md` specifies what a pass does.

pub(crate) mod alarms;
pub(crate) mod annotations;
pub(crate) mod batch;
pub(crate) mod build_time;
pub(crate) mod conversion;
pub(crate) mod crossing;
pub(crate) mod driver;
pub(crate) mod handlers;
pub(crate) mod hoist;
pub(crate) mod hook_kinds;
pub(crate) mod hook_list;
pub(crate) mod hooked;
pub(crate) mod hooks;
pub(crate) mod join;
pub(crate) mod narrow;
pub(crate) mod outcome;
pub(crate) mod run;
pub(crate) mod site;
pub(crate) mod splice;
pub(crate) mod tail;
pub(crate) mod terms_of;
pub(crate) mod travel;
pub(crate) mod wording;

use alloc::vec::Vec;
use core::convert::Infallible;

use self::outcome::CannotFail;
use self::splice::Splice;
use self::terms_of::TermsOf;
use crate::case::Case;
use crate::case::sort::Sort;
use crate::children::Shape;
use crate::children::shapes::{Fields, OfSort};
use crate::language::Language;
use crate::term::{Fix, Terms};

pub(crate) type Translated<T, L, M, Way> = <<T as TermsOf<L, Way>>::Shape as Shape>::Of<Terms<M>>;

/// The handlers, hooks and context type of a pass, which `#[pass]` declares. Generic code that calls
/// [`Pass::run_with`] needs this bound.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pass from `{L}` to `{M}`",
    note = "a pass is declared as `#[pass] impl Pass<Source, Target> for {Self}`"
)]
pub trait Declared<L, M, E = Infallible> {
    #[doc(hidden)]
    type Handlers;
    #[doc(hidden)]
    type Hooks;
    /// The type of the context that [`Pass::run_with`] gives to the handler of one term.
    type Context: Default;
}

/// A translation from the language `L` to the language `M` that may fail with an `E`.
/// Implement it with [`#[pass]`](macro@crate::pass).
///
/// ```
#[doc = example_cases!()]
/// struct DropSigns;
///
/// #[pass]
/// impl<L, M> Pass<L, M> for DropSigns {
///     fn neg(&mut self, Neg(inner): Neg) -> Fix<M> {
///         self.run(inner)
///     }
/// }
///
/// fn unsigned<L: Language>(term: Fix<L>) -> Fix<Arith>
/// where
///     DropSigns: Pass<L, Arith>,
/// {
///     DropSigns.run(term)
/// }
/// assert_eq!(unsigned::<cases![Arith, Neg]>(inj(Neg(one_plus_two()))), one_plus_two());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a pass from `{L}` to `{M}`",
    note = "declare it with `#[pass]`; in generic code, add the bound `{Self}: Pass<{L}, {M}>`"
)]
pub trait Pass<L: Language, M: Language, E = Infallible>: Sized {
    /// Translates a term of any sort, or each term in a container, a tuple or a `Traverse` type.
    ///
    /// ```
    #[doc = example_cases!()]
    /// struct Double;
    ///
    /// #[pass]
    /// impl Pass<Arith, Arith> for Double {
    ///     fn constant(&mut self, Const(n): Const) -> Fix<Arith> {
    ///         inj(Const(2 * n))
    ///     }
    /// }
    /// assert_eq!(Double.run(vec![inj::<Arith, _>(Const(1))]), [inj(Const(2))]);
    /// ```
    #[inline]
    fn run<T: TermsOf<L, Way>, Way>(&mut self, terms: T) -> Translated<T, L, M, Way>
    where
        E: CannotFail,
    {
        E::unwrap(self.try_run(terms))
    }

    /// As [`run`](Self::run), for a pass that can fail.
    ///
    /// # Errors
    ///
    /// The first error of a handler. No handler runs after it.
    ///
    /// ```
    #[doc = example_cases!()]
    /// struct Unsigned;
    ///
    /// #[pass]
    /// impl Pass<cases![Arith, Neg], Arith, &'static str> for Unsigned {
    ///     fn neg(&mut self, _: Neg) -> Result<Fix<Arith>, &'static str> {
    ///         Err("negative")
    ///     }
    /// }
    /// let negated: Fix<_> = inj(Neg(one_plus_two()));
    /// assert_eq!(Unsigned.try_run(negated), Err("negative"));
    /// ```
    #[inline]
    fn try_run<T: TermsOf<L, Way>, Way>(
        &mut self,
        terms: T,
    ) -> Result<Translated<T, L, M, Way>, E> {
        self.__run::<T::Shape>(terms)
    }

    /// Translates the children of a case, in field order, and gives the case back.
    ///
    /// ```
    #[doc = example_cases!()]
    /// struct Swap;
    ///
    /// #[pass]
    /// impl Pass<Arith, Arith> for Swap {
    ///     fn plus(&mut self, plus: Plus) -> Fix<Arith> {
    ///         let Plus(a, b) = self.descend(plus);
    ///         inj(Plus(b, a))
    ///     }
    /// }
    /// assert_eq!(format!("{:?}", Swap.run(one_plus_two())), "Plus(Const(2), Const(1))");
    /// ```
    #[inline]
    fn descend<V: Case<With<Terms<L>> = V>>(&mut self, case: V) -> V::With<Terms<M>>
    where
        E: CannotFail,
    {
        E::unwrap(self.try_descend(case))
    }

    /// As [`descend`](Self::descend), for a pass that can fail.
    ///
    /// # Errors
    ///
    /// The first error of a handler. No handler runs after it.
    ///
    /// ```
    #[doc = example_cases!()]
    /// struct Budget(u32);
    ///
    /// #[pass]
    /// impl Pass<Arith, Arith, ()> for Budget {
    ///     fn plus(&mut self, plus: Plus) -> Result<Fix<Arith>, ()> {
    ///         self.0 = self.0.checked_sub(1).ok_or(())?;
    ///         Ok(inj(self.try_descend(plus)?))
    ///     }
    /// }
    /// assert!(Budget(1).try_run(one_plus_two()).is_ok());
    /// assert!(Budget(0).try_run(one_plus_two()).is_err());
    /// ```
    #[inline]
    fn try_descend<V: Case<With<Terms<L>> = V>>(
        &mut self,
        case: V,
    ) -> Result<V::With<Terms<M>>, E> {
        self.__run::<Fields<V>>(case)
    }

    /// Translates one term, and gives `context` to its handler's `#[context]` parameter. The terms inside
    /// it get the default context, as do those given to [`run`](Self::run).
    ///
    /// ```
    #[doc = example_cases!()]
    /// struct FoldSigns;
    ///
    /// #[pass]
    /// impl Pass<cases![Const, Neg], Const> for FoldSigns {
    ///     fn neg(&mut self, Neg(inner): Neg, #[context] is_negated: bool) -> Fix<Const> {
    ///         self.run_with(inner, !is_negated)
    ///     }
    ///
    ///     fn constant(&mut self, Const(n): Const, #[context] is_negated: bool) -> Fix<Const> {
    ///         inj(Const(if is_negated { -n } else { n }))
    ///     }
    /// }
    /// let negated: Fix<_> = inj(Neg(inj(Const(1))));
    /// assert_eq!(FoldSigns.run(negated), inj(Const(-1)));
    /// ```
    #[inline]
    fn run_with<S: Sort>(&mut self, term: Fix<L, S>, context: Self::Context) -> Fix<M, S>
    where
        Self: Declared<L, M, E>,
        E: CannotFail,
    {
        E::unwrap(self.try_run_with(term, context))
    }

    /// As [`run_with`](Self::run_with), for a pass that can fail.
    ///
    /// # Errors
    ///
    /// The first error of a handler. No handler runs after it.
    ///
    /// ```
    #[doc = example_cases!()]
    /// struct AtMost;
    ///
    /// #[pass]
    /// impl Pass<Const, Const, i64> for AtMost {
    ///     fn constant(&mut self, Const(n): Const, #[context] most: i64) -> Result<Fix<Const>, i64> {
    ///         if n <= most { Ok(inj(Const(n))) } else { Err(n) }
    ///     }
    /// }
    /// assert_eq!(AtMost.try_run_with(inj(Const(7)), 5), Err(7));
    /// ```
    #[inline]
    fn try_run_with<S: Sort>(
        &mut self,
        term: Fix<L, S>,
        context: Self::Context,
    ) -> Result<Fix<M, S>, E>
    where
        Self: Declared<L, M, E>,
    {
        self.__run_with(term, context)
    }

    #[doc(hidden)]
    fn __run<Sh: Shape>(&mut self, value: Sh::Of<Terms<L>>) -> Result<Sh::Of<Terms<M>>, E>;

    #[doc(hidden)]
    #[inline]
    fn __run_with<S: Sort>(&mut self, term: Fix<L, S>, _: Self::Context) -> Result<Fix<M, S>, E>
    where
        Self: Declared<L, M, E>,
    {
        self.__run::<OfSort<S>>(term)
    }

    /// Translates `terms`, and adds the results to `splice`, or leaves the error there. See `tail.rs`.
    #[doc(hidden)]
    fn __append<S: Sort>(&mut self, terms: Vec<Fix<L, S>>, splice: &mut Splice<M, S, E>) {
        match self.__run::<Vec<OfSort<S>>>(terms) {
            Ok(terms) => splice.list.append(terms),
            Err(error) => splice.failure = Some(error),
        }
    }
}
