//! For the wording of errors only: a match whose only arms for some case are nested patterns, which cover nothing.

use crate::case::Tag;
use crate::matching::coverage::Gap;
use crate::type_level::bool::No;
use crate::type_level::probe::Inferable;

// If the bound of either function fails, its result has no type, which silences the errors that
// would follow.
#[rustfmt::skip] // rustc quotes these signatures in errors, so they are kept to one line.
impl<C> Tag<C> {
    pub fn __refuse<Any: CoversCase<C, Passed = R>, R: Inferable>(self, _: Gap<Any>) -> R {
        Inferable::NEW
    }
}

#[rustfmt::skip]
impl<Any> Gap<Any> {
    pub fn __refuse_in_tuple<R: Inferable>(self) -> R where Any: CoversTuple<Passed = R> {
        Inferable::NEW
    }
}

#[diagnostic::on_unimplemented(
    message = "this match does not cover the case `{C}`, because a nested pattern covers nothing",
    label = "looks into a child, a `Box` or a `Vec`",
    note = "add an arm for the rest of `{C}`, or end the match with `_ => ..`"
)]
pub trait CoversCase<C> {
    type Passed: Inferable;
}

#[diagnostic::do_not_recommend]
impl<C> CoversCase<C> for No {
    type Passed = Gap<No>;
}

#[diagnostic::on_unimplemented(
    message = "this match on a tuple needs a last arm that takes any terms",
    label = "a pattern for a term in a tuple covers nothing",
    note = "end the match with `_ => ..`, or with a tuple of bindings"
)]
pub trait CoversTuple {
    type Passed: Inferable;
}

#[diagnostic::do_not_recommend]
impl CoversTuple for No {
    type Passed = Gap<No>;
}

impl Gap<No> {
    #[inline(always)]
    pub fn __pass<T>(self, scrutinee: T) -> T {
        scrutinee
    }
}
