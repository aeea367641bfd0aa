//! For the wording of errors only: cases that a pass does not handle, and that its target does not have.

use super::{Drive, Travel};
use crate::case::sort::{AnySort, Sort};
use crate::children::Shape;
use crate::language::locate::Locates;
use crate::language::{Language, Whole};
use crate::row::Row;
use crate::row::coproduct::Coproduct;
use crate::row::search::Missing;
use crate::term::{Fix, Terms};
use crate::type_level::never::ruled_out;
use crate::type_level::wording::none_missing;

pub(super) type Forgotten<L, M, Handled> = Missing<Whole<L>, AnySort, Coproduct<Handled, Whole<M>>>;

/// The way to travel that is chosen when the pass has forgotten some cases. Its bound always fails then,
/// and reports them in one error.
pub struct Forgetful;

impl<X, L: Language, M: Language, H: Row> Travel<X, L, M, H> for Forgetful
where
    Forgotten<L, M, H>: NoneForgotten<M, X>,
{
    fn carry<S: Sort, D: Drive<L, M>>(_: Fix<L, S>, _: &mut D) -> Fix<M, S> {
        ruled_out()
    }

    fn each<Sh: Shape, D: Drive<L, M>>(_: Sh::Of<Terms<L>>, _: &mut D) -> Sh::Of<Terms<M>> {
        ruled_out()
    }
}

none_missing! { NoneForgotten:
    (
        message = "the pass `{X}` does not handle `{A}`, and its target `{Self}` does not have it",
        label = "forgets `{A}`",
        note = "give the pass a handler for `{A}`, or add `{A}` to the target language"
    )
    (
        message = "the pass `{X}` does not handle `{A}` and `{B}`, and its target `{Self}` does not have them",
        label = "forgets 2 cases",
        note = "give the pass a handler for each, or add it to the target language"
    )
    (
        message = "the pass `{X}` does not handle `{A}`, `{B}` and `{C}`, and its target `{Self}` does not have them",
        label = "forgets 3 cases",
        note = "give the pass a handler for each, or add it to the target language"
    )
    (
        message = "the pass `{X}` does not handle `{A}`, `{B}`, `{C}` and more cases, and its target `{Self}` does not have them",
        label = "forgets cases",
        note = "give the pass a handler for each, or add it to the target language"
    )
}

#[diagnostic::on_unimplemented(
    message = "the pass `{X}` does not handle `{C}`, and its target `{Self}` does not have it",
    label = "forgets `{C}`",
    note = "give the pass a handler for `{C}`, or add `{C}` to the target language"
)]
pub trait CarriesOver<C: Row, X>: Locates<C> {}

#[diagnostic::do_not_recommend]
impl<C: Row, X, M: Locates<C>> CarriesOver<C, X> for M {}
