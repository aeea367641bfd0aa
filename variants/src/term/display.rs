//! A term as an indented tree.

use core::fmt::{self, Debug, Display};
use core::ops::ControlFlow;

use super::inspect::{Debugs, Supports};
use super::{Fix, Terms};
use crate::case::Visitor;
use crate::identity::sort::Sort;
use crate::language::Language;
use crate::language::parts::Parts;
use crate::stack::with_stack;

/// A line is the case's own `Debug`, with `_` for each child. The request reaches the children as
/// a fill character, which a derived `Debug` passes down and which does nothing without a width.
pub(super) fn wants_placeholder(f: &fmt::Formatter<'_>) -> bool {
    f.fill() == '\u{fdd0}'
}

struct TopCase<'a, L: Supports<Debugs>, S: Sort>(&'a Fix<L, S>);

impl<L: Supports<Debugs>, S: Sort> Debug for TopCase<'_, L, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        L::inspect(self.0.view(), f)
    }
}

/// One line per node, with `_` for each child, the children indented below it, and `@` before an
/// annotation.
impl<L: Supports<Debugs> + Language<Annotation: Debug>, S: Sort> Display for Fix<L, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match Visitor::<Terms<L>>::visit(&mut Lines { f, depth: 0 }, self) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(error) => Err(error),
        }
    }
}

struct Lines<'a, 'b> {
    f: &'a mut fmt::Formatter<'b>,
    depth: usize,
}

impl Lines<'_, '_> {
    fn line(&mut self, case: &dyn Debug, annotation: Option<&impl Debug>) -> fmt::Result {
        if self.depth > 0 {
            self.f.write_str("\n")?;
        }
        // Not a width, which stops at 65535.
        for _ in 0..self.depth {
            self.f.write_str("  ")?;
        }
        write!(self.f, "{case:\u{fdd0}<?}")?;
        annotation.map_or(Ok(()), |annotation| write!(self.f, " @ {annotation:?}"))
    }
}

impl<'a, L> Visitor<'a, Terms<L>> for Lines<'_, '_>
where
    L: Supports<Debugs> + Language<Annotation: Debug> + 'a,
{
    type Break = fmt::Error;

    fn visit<S: Sort>(&mut self, term: &'a Fix<L, S>) -> ControlFlow<fmt::Error> {
        if let Err(error) = self.line(&TopCase(term), term.annotation()) {
            return ControlFlow::Break(error);
        }
        self.depth += 1;
        with_stack(|| L::Parts::visit::<S, Terms<L>, _>(&term.stored().node, self))?;
        self.depth -= 1;
        ControlFlow::Continue(())
    }
}
