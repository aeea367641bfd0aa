//! For the wording of errors only: mistakes in the handlers and the hooks of a pass.

use crate::language::Language;
use crate::language::has::Has;
use crate::language::transfer::CarriesTo;

#[diagnostic::on_unimplemented(
    message = "the pass `{X}` carries `{C}` over, but cannot turn its annotation `{Self}` into a `{B}`",
    label = "changes the type of the annotations",
    note = "give the pass a handler for every case, or a method `#[annotate] fn name(&mut self, old: Option<&{Self}>) -> {B}`"
)]
pub trait ConvertsIn<B, X, C, L, M> {}

#[diagnostic::do_not_recommend]
impl<A, B, X, C, L: CarriesTo<M>, M: Language> ConvertsIn<B, X, C, L, M> for A {}

#[diagnostic::on_unimplemented(
    message = "the pass `{X}` does not say whether a hoist may cross `{C}`",
    label = "forgets `{C}`",
    note = "if `{C}` always evaluates its children, once each and before anything else, add it to `across(..)`",
    note = "otherwise give it a handler, which takes back what they hoist with `take_since`"
)]
pub trait IsBare<C, X> {}

#[diagnostic::do_not_recommend]
impl<C, X> IsBare<C, X> for C {}

/// `#[pass]` mentions this for a handler's case. Its bound fails if the source `L` lacks the case `C`,
/// which reports a handler that could never run.
pub fn source_has<C: Language, L: Has<C>>() {}
