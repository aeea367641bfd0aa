//! Changing a term in place.

use core::marker::PhantomData;

use crate::case::functor::{Functor, VisitorMut};
use crate::case::sort::Sort;
use crate::language::{Language, RowOf};
use crate::stack::with_stack;
use crate::term::{Fix, Terms};

impl<L: Language, S: Sort> Fix<L, S> {
    /// Lets `f` change each term of this sort, children first. It reaches those inside terms of other sorts
    /// too, and allocates nothing.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let mut sum: Fix<Arith> = one_plus_two();
    /// sum.rewrite(|term| cases!(match term {
    ///     Const(n) => *n *= 10,
    ///     Plus(a, b) => std::mem::swap(a, b),
    /// }));
    /// assert_eq!(format!("{sum:?}"), "Plus(Const(20), Const(10))");
    /// ```
    pub fn rewrite(&mut self, f: impl FnMut(&mut Self)) {
        self.rewrite_sort::<S>(f);
    }

    /// As [`rewrite`](Self::rewrite), for the terms of the sort `Wanted`.
    ///
    /// ```
    #[doc = example_cases!()]
    /// #[sort]
    /// struct Stmt;
    /// #[variant(sort = Stmt)]
    /// struct Print<E>(E);
    /// #[language(Const, Stmt = [Print])]
    /// struct Program;
    ///
    /// let mut print: Fix<Program, Stmt> = inj(Print(inj(Const(1))));
    /// print.rewrite_sort::<variants::Expr>(|term| *term = inj(Const(2)));
    /// assert_eq!(print.descendants().find_map(|term| term.project::<Const>()), Some(&Const(2)));
    /// ```
    pub fn rewrite_sort<Wanted: Sort>(&mut self, f: impl FnMut(&mut Fix<L, Wanted>)) {
        Rewriter(f, PhantomData).visit(self);
    }
}

struct Rewriter<F, L, Wanted>(F, PhantomData<(L, Wanted)>);

impl<F: FnMut(&mut Fix<L, Wanted>), L: Language, Wanted: Sort> VisitorMut<Terms<L>>
    for Rewriter<F, L, Wanted>
{
    // The code for each case should be inlined into this function. Without the attribute, the reverse happens.
    #[inline(never)]
    fn visit<S: Sort>(&mut self, term: &mut Fix<L, S>) {
        with_stack(|| {
            RowOf::<L, S>::__visit_mut(term.edit(), self);
            if let Some(term) = term.of_sort_mut() {
                (self.0)(term);
            }
        });
    }
}
