//! The two styles in which a term is displayed.

use core::fmt::{self, Debug, Display};

use super::placeholders::write_top;
use crate::case::functor::Visitor;
use crate::case::sort::Sort;
use crate::language::{AsCases, AsTree, Language};
use crate::stack::with_stack;
use crate::term::lift::operations::Displaying;
use crate::term::lift::traits::{Debugs, Displays};
use crate::term::lift::{Supports, lifted};
use crate::term::{Fix, Terms};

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
        // This is a loop because a format width cannot exceed 65535.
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
