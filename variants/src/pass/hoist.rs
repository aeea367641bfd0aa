//! The statements that wait to be put before the current one.

use alloc::vec::Vec;
use core::marker::PhantomData;

use crate::language::Language;
use crate::row::identity::sort::{Family, Sort, cast};
use crate::term::Fix;

/// Terms of the sort `S` that a pass will put before the one of that sort that it is in. Keep it in
/// a field, and show it to the pass with a `#[hoist]` method.
///
/// ```
#[doc = example_cases!()]
/// use variants::passes::Hoisted;
///
/// #[sort]
/// struct Stmt;
/// #[variant(sort = Stmt)]
/// #[derive(Debug)]
/// struct Print<E>(E);
/// #[language(Const, Neg, Stmt = [Print])]
/// struct Program;
///
/// #[derive(Default)]
/// struct TraceSigns(Hoisted<Program, Stmt>);
///
/// #[pass]
/// impl Pass<Program, Program> for TraceSigns {
///     #[hoist]
///     fn before(&mut self) -> &mut Hoisted<Program, Stmt> {
///         &mut self.0
///     }
///
///     fn neg(&mut self, Neg(inner): Neg) -> Fix<Program> {
///         self.0.push(inj(Print(inj(Const(-1)))));
///         self.run(inner)
///     }
/// }
/// let program: Vec<Fix<Program, Stmt>> = vec![inj(Print(inj(Neg(inj(Const(7))))))];
/// let traced = TraceSigns::default().run(program);
/// assert_eq!(format!("{traced:?}"), "[Print(Const(-1)), Print(Const(7))]");
/// ```
pub struct Hoisted<M: Language, S: Sort> {
    terms: Vec<Fix<M, S>>,
    /// The indices, ascending, of the terms that wait for the annotation of the node being handled.
    unclaimed: Vec<usize>,
}

impl<M: Language, S: Sort> Default for Hoisted<M, S> {
    fn default() -> Self {
        Self {
            terms: Vec::new(),
            unclaimed: Vec::new(),
        }
    }
}

impl<M: Language, S: Sort> Hoisted<M, S> {
    /// Adds a term, after those that are waiting already.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let mut hoisted = variants::passes::Hoisted::default();
    /// hoisted.push(one_plus_two::<Arith>());
    /// assert_eq!(hoisted.mark(), 1);
    /// ```
    pub fn push(&mut self, term: Fix<M, S>) {
        self.unclaimed.push(self.terms.len());
        self.terms.push(term);
    }

    /// How many terms are waiting, for [`take_since`](Self::take_since).
    ///
    /// ```
    #[doc = example_cases!()]
    /// assert_eq!(variants::passes::Hoisted::<Arith, variants::Expr>::default().mark(), 0);
    /// ```
    pub fn mark(&self) -> usize {
        self.terms.len()
    }

    /// Takes the terms that were added since `mark`, to put them elsewhere: those of a loop's test
    /// belong in the loop. Mark 0 takes what a run on a term of another sort has left.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let mut hoisted = variants::passes::Hoisted::default();
    /// let mark = hoisted.mark();
    /// hoisted.push(one_plus_two::<Arith>());
    /// assert_eq!(hoisted.take_since(mark), [one_plus_two()]);
    /// ```
    pub fn take_since(&mut self, mark: usize) -> Vec<Fix<M, S>> {
        self.claim(mark, |_| {});
        self.terms.drain(mark.min(self.terms.len())..).collect()
    }

    /// The caller knows that the two sorts are the same.
    pub(super) fn cast<Same: Sort>(&mut self) -> &mut Hoisted<M, Same> {
        struct Buffers<'a, M>(PhantomData<&'a M>);

        impl<'a, M: Language> Family for Buffers<'a, M> {
            type Of<S: Sort> = &'a mut Hoisted<M, S>;
        }

        cast::<Buffers<'_, M>, S, Same>(self)
    }

    /// Shows `f` each term since `mark` that it has not been shown yet.
    pub(super) fn claim(&mut self, mark: usize, mut f: impl FnMut(&mut Fix<M, S>)) {
        while let Some(index) = self.unclaimed.pop_if(|index| *index >= mark) {
            f(&mut self.terms[index]);
        }
    }
}
