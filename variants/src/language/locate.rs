//! Deciding `Has` and `Lacks`, and wording their errors.
//!
//! rustc follows a failed bound into an impl only if no other impl could have applied. So the traits
//! here are arranged to have one candidate at each step, down to the trait that words the error.

use core::marker::PhantomData;

use super::{Language, PathTo, RowOf, Whole};
use crate::row::case::Case;
use crate::row::witness::{Many, Nope, Path, Then, Unique, Vacuous, Witness};
use crate::row::{Coproduct, Empty, Find, Row};

pub type Sole<C> = <Whole<C> as Row>::Sole;
pub type Cases<L> = <Whole<L> as Row>::Tree;
/// The row of the terms of `L` that may hold the case `C`.
pub type HomeOf<L, C> = RowOf<L, <C as Row>::Home>;
/// The path to `C` in its [`HomeOf`].
pub type PathIn<L, C> = <L as Locates<C>>::Path;
/// The path to `C` among the cases of every sort.
pub type WholePath<L, C> = Then<PathTo<L, <C as Row>::Home>, PathIn<L, C>>;

/// `Has` for a single case, or for the `Empty` that stands in for a row. The library's own bounds
/// use this, because a pass proves it once per case.
pub trait Locates<C: Row>: Language {
    type Path: Path<HomeOf<Self, C>, Target = C>;
}

impl<L: Language<Kind: Locate<L, C>>, C: Row> Locates<C> for L {
    type Path = <L::Kind as Locate<L, C>>::Path;
}

/// Implemented by `L::Kind`, since each kind of language has its own way to look.
pub trait Locate<L: Language, C: Row> {
    type Path: Path<HomeOf<L, C>, Target = C>;
}

#[diagnostic::do_not_recommend]
impl<Kind, L: Language> Locate<L, Empty> for Kind {
    type Path = Vacuous;
}

/// What the search for `C` in `R` comes to.
pub type Searched<R, C> = <Find<R, C> as Witness>::Outcome;

/// Turns the outcome of a search into a path in `R` to the case `C` of `L`, or into one error.
pub trait Verdict<R: Row, C, L> {
    type Path: Path<R, Target = C>;
}

impl<P: Path<R, Target: IsCase<C, L, R, P>>, R: Row, C: Row, L> Verdict<R, C, L> for Unique<P> {
    type Path = <P::Target as IsCase<C, L, R, P>>::Path;
}

impl<R: Row, C: Row, L: Includes<C>> Verdict<R, C, L> for Nope {
    type Path = L::Path<R>;
}

impl<R: Row, C: Row, L: IncludesOnce<C>> Verdict<R, C, L> for Many {
    type Path = L::Path<R>;
}

/// The case that was found is `C`. Its id alone does not tell `Lit<u8>` from `Lit<bool>`.
#[diagnostic::on_unimplemented(
    message = "the language `{L}` has the case `{Self}`, not `{C}`",
    label = "has another payload type",
    note = "a language holds a case at one payload type; convert the payload, or give a literal a suffix"
)]
pub trait IsCase<C, L, R: Row, P> {
    type Path: Path<R, Target = C>;
}

#[diagnostic::do_not_recommend]
impl<C: Row, L, R: Row, P: Path<R, Target = C>> IsCase<C, L, R, P> for C {
    type Path = P;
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
    note = "name `{C}` once, and in one way; an alias or a nested row may hide the other occurrence"
)]
pub trait IncludesOnce<C> {
    type Path<R: Row>: Path<R, Target = C>;
}

/// Every case of this tree meets the check `K`. `Sole` keeps the impl for a case from being a
/// candidate for a `Coproduct`.
pub trait Each<K, Sole = <Self as Row>::Sole>: Row {}

impl<C: Case, K: Check<C>> Each<K, C> for C {}
impl<K> Each<K, Empty> for Empty {}
impl<A: Each<K>, B: Each<K>, K> Each<K, Empty> for Coproduct<A, B> {}

pub trait Check<C> {}

pub struct NotIn<L>(PhantomData<L>);

impl<C: Case, L: Language> Check<C> for NotIn<L> where Find<Whole<L>, C>: Missing {}

pub trait Missing {}

impl Missing for Nope {}

/// Checks that each case is in the language `M`.
pub struct InLanguage<M>(PhantomData<M>);

impl<C: Row, M: Locates<C>> Check<C> for InLanguage<M> {}
