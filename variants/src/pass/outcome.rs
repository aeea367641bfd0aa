//! What a handler may return.

use core::convert::Infallible;

use super::routes::Origin;
use crate::case::Case;
use crate::identity::sort::{IsSort, Sort, cast};
use crate::language::Language;
use crate::language::annotated::CarriesTo;
use crate::language::bounds::Has;
use crate::language::locate::PathIn;
use crate::row::witness::Path;
use crate::term::{Fix, Terms};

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

#[diagnostic::on_unimplemented(
    message = "a handler for `{C}` in a pass to `{M}` cannot return `{Self}`",
    label = "not a result of this pass",
    note = "return `Fix<{M}, _>` with the sort of `{C}`, or `Rewrite<{C}, {M}>`",
    note = "to return either in a `Result`, name the error in the header: `Pass<Source, Target, Error>`"
)]
pub trait Outcome<C, M: Language, E> {
    fn finish<X, L: CarriesTo<M>, S: Sort>(
        self,
        origin: Origin<'_, X, L, S>,
    ) -> Result<Fix<M, S>, E>;
}

impl<C: Case<Sort: IsSort<Built, C>>, M: Language, Built: Sort, E> Outcome<C, M, E>
    for Fix<M, Built>
{
    #[inline]
    fn finish<X, L: CarriesTo<M>, S: Sort>(
        self,
        origin: Origin<'_, X, L, S>,
    ) -> Result<Fix<M, S>, E> {
        Ok(origin.replace(cast::<Terms<M>, Built, S>(self)))
    }
}

impl<C: Case, M: Has<C>, E> Outcome<C, M, E> for Rewrite<C, M> {
    #[inline]
    fn finish<X, L: CarriesTo<M>, S: Sort>(
        self,
        origin: Origin<'_, X, L, S>,
    ) -> Result<Fix<M, S>, E> {
        Ok(match self {
            Self::Keep(case) => origin.keep(PathIn::<M, C>::inject::<Terms<M>>(case)),
            Self::Replace(term) => origin.replace(cast::<Terms<M>, C::Sort, S>(term)),
        })
    }
}

impl<T: Outcome<C, M, E>, C, M: Language, E> Outcome<C, M, E> for Result<T, E> {
    #[inline]
    fn finish<X, L: CarriesTo<M>, S: Sort>(
        self,
        origin: Origin<'_, X, L, S>,
    ) -> Result<Fix<M, S>, E> {
        self?.finish(origin)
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
    #[inline]
    fn unwrap<T>(result: Result<T, Self>) -> T {
        let Ok(value) = result;
        value
    }
}
