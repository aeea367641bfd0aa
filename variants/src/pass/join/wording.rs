//! For the wording of errors only: passes that cannot be joined.

use core::convert::Infallible;

use super::{HandledOnce, Joined, SameError};
use crate::language::Language;
use crate::pass::outcome::CannotFail;
use crate::pass::terms_of::TermsOf;
use crate::pass::{Pass, Translated};
use crate::type_level::witness::Nope;

// These inherent methods repeat those of `Pass`, so that rustc reports the bound that fails. Without them
// it would say only that `Joined` has no such method.
#[doc(hidden)]
#[rustfmt::skip] // rustc quotes these signatures in errors, so they are kept to one line.
impl<A, B> Joined<A, B> {
    #[inline]
    pub fn run<T: TermsOf<L, Way>, L: Language, M: Language, E: CannotFail, Way>(&mut self, terms: T) -> Translated<T, L, M, Way>
    where Self: Pass<L, M, E> {
        Pass::run(self, terms)
    }

    #[inline]
    pub fn try_run<T: TermsOf<L, Way>, L: Language, M: Language, E, Way>(&mut self, terms: T) -> Result<Translated<T, L, M, Way>, E>
    where Self: Pass<L, M, E> {
        Pass::try_run(self, terms)
    }
}

#[diagnostic::on_unimplemented(
    message = "`{P}` calls `run` in a closure or a `#[shared]` method, and so cannot be joined to a pass that fails with `{Self}`",
    note = "call it in the handler itself, or make the pass generic in its error, as in `impl<L, M, E> Pass<L, M, E>`, and call `try_run`"
)]
pub trait NoneFails<P>: CannotFail {}

#[diagnostic::do_not_recommend]
impl<P> NoneFails<P> for Infallible {}

#[diagnostic::do_not_recommend]
impl<E> SameError<E> for E {}

#[diagnostic::do_not_recommend]
impl<C> HandledOnce<Nope> for C {}
