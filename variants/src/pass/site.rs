//! Where the case of a handler is in a node of the source language.

use crate::case::Case;
use crate::language::Language;
use crate::row::path::Path;
use crate::row::search::ToPath;
use crate::row::{Node, Row};
use crate::term::Terms;
use crate::type_level::never::ruled_out;
use crate::type_level::witness::{Many, Nope, Unique};

/// Tests a node of `L`'s row `R` for the case `C`, and takes the case out. `Self` is the result of
/// searching `R` for `C`. A generic pass may get a source that lacks the case, and then no node holds it.
pub trait Site<R: Row, C: Case, L: Language> {
    #[inline(always)]
    fn holds(_: &Node<Terms<L>, R>) -> bool {
        false
    }

    fn take(_: Node<Terms<L>, R>) -> C::With<Terms<L>> {
        ruled_out()
    }
}

impl<R: Row, C: Case, L: Language> Site<R, C, L> for Nope {}
// No term can hold a case that its language has twice.
impl<R: Row, C: Case, L: Language> Site<R, C, L> for Many {}

impl<R: Row, C: Case, L: Language, P> Site<R, C, L> for Unique<P>
where
    Self: ToPath<R, C, L>,
{
    #[inline(always)]
    #[expect(
        clippy::redundant_pattern_matching,
        reason = "`is_some` would be compiled for each case"
    )]
    fn holds(node: &Node<Terms<L>, R>) -> bool {
        matches!(
            <Self as ToPath<R, C, L>>::Path::get::<Terms<L>>(node),
            Some(_)
        )
    }

    #[inline(always)]
    fn take(node: Node<Terms<L>, R>) -> C::With<Terms<L>> {
        match <Self as ToPath<R, C, L>>::Path::take::<Terms<L>>(node) {
            Some(case) => case,
            None => ruled_out(),
        }
    }
}
