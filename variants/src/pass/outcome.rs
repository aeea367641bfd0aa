//! What a handler may return.

use alloc::vec::Vec;
use core::convert::Infallible;

use crate::case::Case;
use crate::case::family::{Family, cast};
use crate::case::sort::Sort;
use crate::case::sort_set::SortSet;
use crate::case::sort_set::list::{NoSorts, Sorts};
use crate::case::wording::IsSort;
use crate::language::Language;
use crate::language::has::Has;
use crate::language::locate::PathIn;
use crate::row::path::Path;
use crate::term::build_time::Shells;
use crate::term::shell::Shell;
use crate::term::{Fix, Terms};
use crate::type_level::never::ruled_out;

/// What a handler for `C` returns when it changes only some terms of that case.
///
/// ```
#[doc = example_cases!()]
/// struct AddZero;
///
/// #[pass]
/// impl<L: Has<Const> + Has<Plus>> Pass<L, L> for AddZero {
///     fn plus(&mut self, plus: Plus) -> Rewrite<Plus, L> {
///         match self.descend(plus) {
///             Plus(a, b) if a.project::<Const>() == Some(&Const(0)) => Rewrite::Replace(b),
///             other => Rewrite::Keep(other),
///         }
///     }
/// }
/// let padded: Fix<Arith> = inj(Plus(inj(Const(0)), one_plus_two()));
/// assert_eq!(AddZero.run(padded), one_plus_two());
/// ```
pub enum Rewrite<C: Case, M: Language> {
    /// Put this case back in its node, which keeps its annotation and its allocation.
    Keep(C::With<Terms<M>>),
    /// Put this term in the node's place.
    Replace(Fix<M, C::Sort>),
}

/// What takes the place of a node: a `Fix`, or a [`Became`]. The driver is generic over this, so that no
/// code for lists is compiled where the result is always one term.
pub trait Replacement<M: Language, S: Sort> {
    fn one(term: Fix<M, S>) -> Self;
    /// Any number of terms, even none. Only an [`Outcome`] whose `Lists` has the sort `S` may call this.
    fn several(terms: Vec<Fix<M, S>>) -> Self;
    fn terms(&mut self) -> &mut [Fix<M, S>];
}

impl<M: Language, S: Sort> Replacement<M, S> for Fix<M, S> {
    #[inline(always)]
    fn one(term: Self) -> Self {
        term
    }

    fn several(_: Vec<Self>) -> Self {
        ruled_out()
    }

    #[inline(always)]
    fn terms(&mut self) -> &mut [Self] {
        core::slice::from_mut(self)
    }
}

/// The terms that one node became, which may be any number.
pub enum Became<M: Language, S: Sort> {
    One(Fix<M, S>),
    Several(Vec<Fix<M, S>>),
}

impl<M: Language, S: Sort> Replacement<M, S> for Became<M, S> {
    #[inline(always)]
    fn one(term: Fix<M, S>) -> Self {
        Self::One(term)
    }

    #[inline(always)]
    fn several(terms: Vec<Fix<M, S>>) -> Self {
        Self::Several(terms)
    }

    #[inline(always)]
    fn terms(&mut self) -> &mut [Fix<M, S>] {
        match self {
            Self::One(term) => term.terms(),
            Self::Several(terms) => terms,
        }
    }
}

pub(super) struct Lists<M>(M);

impl<M: Language> Family for Lists<M> {
    type Of<S: Sort> = Vec<Fix<M, S>>;
}

#[diagnostic::on_unimplemented(
    message = "a handler for `{C}` in a pass to `{M}` cannot return `{Self}`",
    label = "not a result of this pass",
    note = "return `Fix<{M}, _>` with the sort of `{C}`, a `Vec` of them, or `Rewrite<{C}, {M}>`",
    note = "to return one in a `Result`, name the error in the header: `Pass<Source, Target, Error>`"
)]
pub trait Outcome<C: Case, M: Language, E> {
    /// The sort of `C` if this can be no term or several, and otherwise empty. The pass splices these sorts.
    type Lists: SortSet;

    /// The caller knows that `S` is the sort of `C`.
    fn finish<L: Language, S: Sort, Out: Replacement<M, S>>(
        self,
        shell: Shell<L, C::Sort>,
    ) -> Result<Out, E>;
    /// A dummy result, which a joined handler returns when another pass has failed inside its `run`.
    /// Nothing reads it.
    fn abandoned() -> Self;
}

impl<C: Case<Sort: IsSort<Built, C>>, M: Language, Built: Sort, E> Outcome<C, M, E>
    for Fix<M, Built>
{
    type Lists = NoSorts;

    #[inline(always)]
    fn finish<L: Language, S: Sort, Out: Replacement<M, S>>(
        self,
        _: Shell<L, C::Sort>,
    ) -> Result<Out, E> {
        Ok(Out::one(self.cast()))
    }

    fn abandoned() -> Self {
        Self::HOLE
    }
}

impl<C: Case<Sort: IsSort<Built, C>>, M: Language, Built: Sort, E> Outcome<C, M, E>
    for Vec<Fix<M, Built>>
{
    type Lists = Sorts<Built>;

    #[inline(always)]
    fn finish<L: Language, S: Sort, Out: Replacement<M, S>>(
        self,
        _: Shell<L, C::Sort>,
    ) -> Result<Out, E> {
        Ok(Out::several(cast::<Lists<M>, Built, S>(self)))
    }

    fn abandoned() -> Self {
        Self::new()
    }
}

impl<C: Case, M: Has<C>, E> Outcome<C, M, E> for Rewrite<C, M> {
    type Lists = NoSorts;

    #[inline(always)]
    fn finish<L: Language, S: Sort, Out: Replacement<M, S>>(
        self,
        shell: Shell<L, C::Sort>,
    ) -> Result<Out, E> {
        let term = match self {
            Self::Keep(case) => M::rebuild(shell, PathIn::<M, C>::inject::<Terms<M>>(case)),
            Self::Replace(term) => term,
        };
        Ok(Out::one(term.cast()))
    }

    fn abandoned() -> Self {
        Self::Replace(Fix::HOLE)
    }
}

impl<T: Outcome<C, M, E>, C: Case, M: Language, E> Outcome<C, M, E> for Result<T, E> {
    type Lists = T::Lists;

    #[inline(always)]
    fn finish<L: Language, S: Sort, Out: Replacement<M, S>>(
        self,
        shell: Shell<L, C::Sort>,
    ) -> Result<Out, E> {
        self?.finish(shell)
    }

    fn abandoned() -> Self {
        Ok(T::abandoned())
    }
}

#[diagnostic::on_unimplemented(
    message = "this pass can fail with `{Self}`",
    label = "ignores the error",
    note = "call `try_run` or `try_descend`, which return a `Result`"
)]
pub trait CannotFail: Sized {
    fn unwrap<T>(result: Result<T, Self>) -> T;
}

#[diagnostic::do_not_recommend]
impl CannotFail for Infallible {
    #[inline(always)]
    fn unwrap<T>(result: Result<T, Self>) -> T {
        let Ok(value) = result;
        value
    }
}
