//! For the wording of errors only: mistakes in declaring a language, and in moving to another.

use super::locate::Locates;
use crate::case::{Case, Tag};
use crate::row::Row;
use crate::row::coproduct::Empty;
use crate::row::path::Path;
use crate::type_level::bool::{Bool, No};
use crate::type_level::witness::{Many, Nope, Once};

/// `Entry` is the type that a language lists if that is a case, and otherwise `Empty`. The table is then
/// valid either way, so only the function in `checks.rs` reports the mistake.
pub trait IfCase<const IS_CASE: bool> {
    type Entry;
}

impl<C> IfCase<true> for C {
    type Entry = C;
}

impl<C> IfCase<false> for C {
    type Entry = Empty;
}

impl<C: Case> Tag<C> {
    pub const __IS_CASE: bool = true;
}

pub trait MayBeACase {
    const __IS_CASE: bool = false;
}

impl<C> MayBeACase for Tag<C> {}

#[diagnostic::on_unimplemented(
    message = "two sorts of this language have the name of `{Self}`; import one under another name",
    label = "the other is `{Other}`"
)]
pub trait NamedOnce<Other> {}

#[diagnostic::do_not_recommend]
impl<S> NamedOnce<S> for S {}

#[diagnostic::on_unimplemented(
    message = "the language `{L}` already has the case `{C}`",
    label = "added again here",
    note = "a case that a parent has is inherited; leave it out"
)]
pub trait NotInherited<C, L> {}

#[diagnostic::do_not_recommend]
impl<W: Once, C, L> NotInherited<C, L> for W {}

// If the case is not found at all, the macro has left it out and has already reported why.
#[diagnostic::do_not_recommend]
impl<C, L> NotInherited<C, L> for Nope {}

#[diagnostic::on_unimplemented(
    message = "`{L}` cannot remove `{C}`, because no parent has that case",
    label = "not inherited",
    note = "a parent has another case of this name; import that one"
)]
pub trait WasInherited<R, C, L> {}

#[diagnostic::do_not_recommend]
impl<W: Once + Path<R, Target = C>, R: Row, C, L> WasInherited<R, C, L> for W {}

#[diagnostic::do_not_recommend]
impl<R, C, L> WasInherited<R, C, L> for Many {}

#[diagnostic::on_unimplemented(
    message = "the sort `{S}` is listed under two names",
    note = "spell a sort the same way in a language and in its parents"
)]
pub trait Distinct<S>: Bool {}

#[diagnostic::do_not_recommend]
impl<S> Distinct<S> for No {}

#[diagnostic::on_unimplemented(
    message = "the language `{L}` has no case `{C}`",
    label = "`{C}` was removed",
    note = "use the language from before `{C}` was removed"
)]
pub trait NotRemoved<L, C> {}

#[diagnostic::do_not_recommend]
impl<L, C> NotRemoved<L, C> for Nope {}

#[diagnostic::on_unimplemented(
    message = "the case `{C}` is in `{L}`, but has no place in `{Self}`",
    label = "may hold a `{C}`",
    note = "the larger language must have `{C}`, exactly once; or remove it with a pass, or check at run time with `narrow`"
)]
pub trait Receives<C: Row, L>: Locates<C> {}

#[diagnostic::do_not_recommend]
impl<C: Row, L, M: Locates<C>> Receives<C, L> for M {}

/// `#[ast]` calls this for each wrapper whose annotation `A` is not spelt like that of the language.
#[rustfmt::skip]
pub fn one_annotation<A: AnnotatesLike<Own>, Own>() {}

#[diagnostic::on_unimplemented(
    message = "this wrapper gives the annotation `{Self}`, but the language's is `{Own}`",
    label = "has other fields beside its term",
    note = "a language has one type of annotation; without `#[wrapper]`, this type stays a struct around its term"
)]
pub trait AnnotatesLike<Own> {}

#[diagnostic::do_not_recommend]
impl<A> AnnotatesLike<A> for A {}
