//! For the wording of errors only: `tree()` on a language whose cases are not `Debug`.

use super::style::Shows;
use crate::language::{AsTree, Language};

/// Holds if the language can be shown as a tree. It exists only to give that bound a readable error.
#[diagnostic::on_unimplemented(
    message = "the cases and the annotation of `{Self}` are not known to be `Debug`",
    label = "`tree` needs that",
    note = "derive it on each of them, or in generic code add the bound `for<'a> variants::Tree<'a, {Self}, Sort>: Display`"
)]
pub trait ShowsTree: Language {
    type Way: Shows<Self>;
}

#[diagnostic::do_not_recommend]
impl<L: Language> ShowsTree for L
where
    AsTree: Shows<L>,
{
    type Way = AsTree;
}
