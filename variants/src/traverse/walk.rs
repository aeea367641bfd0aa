//! Reading a term from the top down.

use alloc::vec;

use super::term_ref::TermRef;
use crate::case::functor::Visitor;
use crate::case::sort::Sort;
use crate::language::Language;
use crate::stack::with_stack;
use crate::term::{Fix, Terms};

/// Tells [`Fix::walk`] how to go on after it has visited a term.
///
/// ```
#[doc = example_cases!()]
/// let mut seen = 0;
/// one_plus_two::<Arith>().walk(|_| {
///     seen += 1;
///     Walk::<()>::Skip
/// });
/// assert_eq!(seen, 1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Walk<B = ()> {
    /// Go on to its children.
    Descend,
    /// Go on, but not to its children.
    Skip,
    /// Visit nothing more, and return this.
    Stop(B),
}

impl<L: Language, S: Sort> Fix<L, S> {
    /// The direct children, of every sort, in field order.
    ///
    /// ```
    #[doc = example_cases!()]
    /// assert_eq!(one_plus_two::<Arith>().children().len(), 2);
    /// ```
    pub fn children(&self) -> impl ExactSizeIterator<Item = TermRef<'_, L>> + DoubleEndedIterator {
        TermRef::from(self).children()
    }

    /// This term and every term in it, parents first.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let sum: Fix<Arith> = one_plus_two();
    /// let names: Vec<_> = sum.descendants().map(|term| term.case().name()).collect();
    /// assert_eq!(names, ["Plus", "Const", "Const"]);
    /// ```
    pub fn descendants(&self) -> impl Iterator<Item = TermRef<'_, L>> {
        let mut pending = vec![TermRef::from(self)];
        core::iter::from_fn(move || {
            let term = pending.pop()?;
            let first_child = pending.len();
            term.push_children(&mut pending);
            pending[first_child..].reverse();
            Some(term)
        })
    }

    /// Calls `visit` on this term and on the terms in it, parents first, until it returns [`Walk::Stop`].
    ///
    /// ```
    #[doc = example_cases!()]
    /// let first_even = one_plus_two::<Arith>().walk(|term| cases!(match term {
    ///     Const(n) if n % 2 == 0 => Walk::Stop(*n),
    ///     _ => Walk::Descend,
    /// }));
    /// assert_eq!(first_even, Some(2));
    /// ```
    pub fn walk<'a, B>(&'a self, visit: impl FnMut(TermRef<'a, L>) -> Walk<B>) -> Option<B> {
        let mut walker = Walker {
            visit,
            stopped: None,
        };
        walker.visit(self);
        walker.stopped
    }
}

struct Walker<F, B> {
    visit: F,
    stopped: Option<B>,
}

impl<'a, L: Language + 'a, B, F: FnMut(TermRef<'a, L>) -> Walk<B>> Visitor<'a, Terms<L>>
    for Walker<F, B>
{
    fn visit<S: Sort>(&mut self, term: &'a Fix<L, S>) {
        if self.stopped.is_none() {
            with_stack(|| match (self.visit)(term.into()) {
                Walk::Descend => term.visit_children(self),
                Walk::Skip => {}
                Walk::Stop(result) => self.stopped = Some(result),
            });
        }
    }
}
