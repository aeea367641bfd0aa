//! *Hoisting*: a handler makes terms, most often statements, that are to go before the enclosing term of
//! their sort.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::batch::Batch;
use crate::case::family::{Family, cast};
use crate::case::sort::Sort;
use crate::language::Language;
use crate::term::Fix;

/// Terms of the sort `S` that a pass will put before the nearest enclosing term of that sort. Keep this in
/// a field of the pass, and return it from a `#[hoist]` method. `across` lists the cases that a hoisted
/// term may cross on its way up; any other case that it could reach then needs a handler.
///
/// # Panics
///
/// When it is dropped, if a run has left terms in it that were never placed or taken.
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
///     #[hoist(across(Print))]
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
    pub(super) terms: Batch<M, S>,
    pub(super) has_been_run: bool,
}

impl<M: Language, S: Sort> Default for Hoisted<M, S> {
    fn default() -> Self {
        Self {
            terms: Batch::EMPTY,
            has_been_run: false,
        }
    }
}

impl<M: Language, S: Sort> Drop for Hoisted<M, S> {
    fn drop(&mut self) {
        #[cfg(feature = "std")]
        if std::thread::panicking() {
            return;
        }
        assert!(
            !self.has_been_run || self.terms.len() == 0,
            "{} hoisted term(s) were never placed, because no `{sort}` was around them; \
             take them with `take_since`, in the handler of a case around them or after the run",
            self.terms.len(),
            sort = S::NAME,
        );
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

    /// Takes the terms that were added since `mark`, so that you can put them elsewhere. For example, those
    /// hoisted from a loop's test belong in the loop. After a run on a term of another sort,
    /// `take_since(0)` takes the terms that it has left unplaced.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let mut hoisted = variants::passes::Hoisted::default();
    /// let mark = hoisted.mark();
    /// hoisted.push(one_plus_two::<Arith>());
    /// assert_eq!(hoisted.take_since(mark), [one_plus_two()]);
    /// ```
    pub fn take_since(&mut self, mark: usize) -> Vec<Fix<M, S>> {
        self.terms.take_from(mark)
    }

    /// The caller knows that the two sorts are the same.
    pub(super) fn cast<Same: Sort>(&mut self) -> &mut Hoisted<M, Same> {
        struct Buffers<'a, M>(PhantomData<&'a M>);

        impl<'a, M: Language> Family for Buffers<'a, M> {
            type Of<S: Sort> = &'a mut Hoisted<M, S>;
        }

        cast::<Buffers<'_, M>, S, Same>(self)
    }
}
