//! The bounds `Has` and `Lacks`.

use core::marker::PhantomData;

use super::locate::{Cases, Locates, Sole};
use super::{Language, Whole};
use crate::case::Case;
use crate::row::each::{Check, Each};
use crate::row::{Find, Row};
use crate::type_level::witness::Nope;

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
    message = "the language `{Self}` is not known to have the case `{C}`",
    label = "needs the case `{C}`, exactly once",
    note = "use a language that has it, or in generic code add the bound `Has<{C}>`"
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

pub trait HasEach<C: Language>: Locates<Sole<C>> {}

impl<L: Locates<Sole<C>>, C: Language> HasEach<C> for L where Cases<C>: Each<InLanguage<L>> {}

#[diagnostic::on_unimplemented(
    message = "the language `{Self}` still has the case `{C}`",
    label = "must not have `{C}`",
    note = "run a pass that removes `{C}` first"
)]
pub trait LacksEach<C> {}

#[diagnostic::do_not_recommend]
impl<L, C: Language> LacksEach<C> for L where Cases<C>: Each<NotIn<L>> {}

pub struct NotIn<L>(PhantomData<L>);

impl<C: Case, L: Language> Check<C> for NotIn<L> where Find<Whole<L>, C>: IsNope {}

pub trait IsNope {}

impl IsNope for Nope {}

/// Checks that each case is in the language `M`.
pub struct InLanguage<M>(PhantomData<M>);

impl<C: Row, M: Locates<C>> Check<C> for InLanguage<M> {}
