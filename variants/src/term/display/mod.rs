//! Displaying a term: as an indented tree, or as its cases say.

mod placeholders;

use core::fmt::{self, Debug, Display};

pub(super) use self::placeholders::is_shown_below;
use self::placeholders::write_top;
use super::lift::{Debugs, Displaying, Displays, Supports, lifted};
use super::{Fix, Terms};
use crate::language::{AsCases, AsTree, Language};
use crate::row::case::Visitor;
use crate::row::identity::sort::{Expr, Sort};
use crate::stack::with_stack;

/// By default, this is [`Fix::tree`]. With `#[language(.., display = cases)]`, it is the `Display` of
/// the term's case.
impl<L: Language<Style: Shows<L>>, S: Sort> Display for Fix<L, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        L::Style::show(self, f)
    }
}

pub trait Shows<L: Language> {
    fn show<S: Sort>(term: &Fix<L, S>, f: &mut fmt::Formatter<'_>) -> fmt::Result;
}

impl<L: Supports<Debugs> + Language<Annotation: Debug>> Shows<L> for AsTree {
    fn show<S: Sort>(term: &Fix<L, S>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = Lines {
            f,
            depth: 0,
            result: Ok(()),
        };
        Visitor::<Terms<L>>::visit(&mut lines, term);
        lines.result
    }
}

impl<L: Supports<Displays> + Language<Style = Self>> Shows<L> for AsCases {
    fn show<S: Sort>(term: &Fix<L, S>, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        with_stack(|| lifted!(L, Displays, S, Displaying<'_, '_, L>)(term.node(), f))
    }
}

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

/// Only words the error.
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

impl<L: Language, S: Sort> Display for Tree<'_, L, S>
where
    L: ShowsTree,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        L::Way::show(self.0, f)
    }
}

struct Lines<'a, 'b> {
    f: &'a mut fmt::Formatter<'b>,
    depth: usize,
    result: fmt::Result,
}

impl Lines<'_, '_> {
    fn line<L, S: Sort>(&mut self, term: &Fix<L, S>) -> fmt::Result
    where
        L: Supports<Debugs> + Language<Annotation: Debug>,
    {
        if self.depth > 0 {
            self.f.write_str("\n")?;
        }
        // Not a width, which stops at 65535.
        for _ in 0..self.depth {
            self.f.write_str("  ")?;
        }
        write_top(term, self.f)?;
        term.annotation()
            .map_or(Ok(()), |annotation| write!(self.f, " @ {annotation:?}"))
    }
}

impl<'a, L> Visitor<'a, Terms<L>> for Lines<'_, '_>
where
    L: Supports<Debugs> + Language<Annotation: Debug> + 'a,
{
    fn visit<S: Sort>(&mut self, term: &'a Fix<L, S>) {
        self.result = self.result.and_then(|()| self.line(term));
        if self.result.is_ok() {
            self.depth += 1;
            with_stack(|| term.visit_children(self));
            self.depth -= 1;
        }
    }
}
