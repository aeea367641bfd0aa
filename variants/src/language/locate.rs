//! Deciding `Has` and `Lacks`, and wording their errors.

use core::marker::PhantomData;

use super::parts::Parts;
use super::{Language, Whole};
use crate::case::Case;
use crate::row::convert::Destination;
use crate::row::witness::{Many, Nope, Once, Path};
use crate::row::{Coproduct, Empty, Find, Row, Tree};

pub type Sole<C> = <Whole<C> as Row>::Sole;
pub type Cases<L> = Tree<Whole<L>>;
pub type PathIn<L, C> = <L as Locates<C>>::Path;

/// `Has` for a single case. The library's own bounds use this, because a pass proves it once per case.
#[diagnostic::on_unimplemented(
    message = "the language `{Self}` has no case `{C}`",
    label = "`{C}` is not in this language",
    note = "add `{C}` to the language, or remove it from the term with a pass"
)]
pub trait Locates<C>: Language {
    type Path: Path<Whole<Self>, Target = C>;
}

/// Turns a witness into a path in `R` to the case `C` of `L`, or into exactly one error.
pub trait Verdict<R: Row, C, L> {
    type Path: Path<R, Target = C>;
}

impl<W: Once + Path<R, Target = C>, R: Row, C: Row, L> Verdict<R, C, L> for W {
    type Path = W;
}

impl<R: Row, C: Row, L: Includes<C>> Verdict<R, C, L> for Nope {
    type Path = L::Path<R>;
}

impl<R: Row, C: Row, L: IncludesOnce<C>> Verdict<R, C, L> for Many {
    type Path = L::Path<R>;
}

/// Never implemented: the bound is there to be reported.
#[diagnostic::on_unimplemented(
    message = "the language `{Self}` has no case `{C}`",
    label = "`{C}` is not in this language",
    note = "add `{C}` to the language, or remove it from the term with a pass"
)]
pub trait Includes<C> {
    type Path<R: Row>: Path<R, Target = C>;
}

/// Never implemented: the bound is there to be reported.
#[diagnostic::on_unimplemented(
    message = "the case `{C}` occurs more than once in `{Self}`",
    label = "`{C}` is ambiguous here",
    note = "list `{C}` once; an alias or a nested row may hide the other occurrence"
)]
pub trait IncludesOnce<C> {
    type Path<R: Row>: Path<R, Target = C>;
}

/// Every case of this tree is in `L`.
pub trait AllIn<L> {}

impl<C: Case, L: Locates<C>> AllIn<L> for C {}
impl<L> AllIn<L> for Empty {}
impl<A: AllIn<L>, B: AllIn<L>, L> AllIn<L> for Coproduct<A, B> {}

/// No case of this tree is in `L`.
pub trait NoneIn<L> {}

impl<C: Case, L: Language> NoneIn<L> for C where Find<Whole<L>, C>: Missing<L, C> {}
impl<L> NoneIn<L> for Empty {}
impl<A: NoneIn<L>, B: NoneIn<L>, L> NoneIn<L> for Coproduct<A, B> {}

#[diagnostic::on_unimplemented(
    message = "the language `{L}` still has the case `{C}`",
    label = "must not have `{C}`",
    note = "run a pass that removes `{C}` first"
)]
pub trait Missing<L, C> {}

#[diagnostic::do_not_recommend]
impl<L, C> Missing<L, C> for Nope {}

/// Sends each case to its place in the language `M`.
pub struct InLanguage<M>(PhantomData<M>);

impl<C: Case, To: Row, M: Locates<C, Parts: Parts<Whole = To>>> Destination<C, To>
    for InLanguage<M>
{
    type Path = M::Path;
}
