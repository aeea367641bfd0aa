//! Displaying a term: as an indented tree, or as its cases say.

pub(crate) mod placeholders;
pub(crate) mod style;
pub(crate) mod wording;

use core::fmt::{self, Display};

use self::style::Shows;
use self::wording::ShowsTree;
use super::Fix;
use crate::case::sort::{Expr, Sort};
use crate::language::Language;

impl<L: Language, S: Sort> Fix<L, S> {
    /// The term as an indented tree: one line per node, with `_` for each child, the children below
    /// it, and `@` before an annotation. It needs the cases and the annotation to be `Debug`.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let sum: Fix<Arith> = one_plus_two();
    /// assert_eq!(sum.tree().to_string(), "Plus(_, _)\n  Const(1)\n  Const(2)");
    /// ```
    pub fn tree(&self) -> Tree<'_, L, S> {
        Tree(self)
    }
}

/// What [`Fix::tree`] returns. Generic code asks for `for<'a> Tree<'a, L, S>: Display`.
pub struct Tree<'a, L: Language, S: Sort = Expr>(&'a Fix<L, S>);

impl<L: Language, S: Sort> Display for Tree<'_, L, S>
where
    L: ShowsTree,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        L::Way::show(self.0, f)
    }
}
