//! Folds, which reduce a term to a value from the leaves up, and the unfold, which grows a term from the root.

use alloc::vec::{Drain, Vec};

use super::term_ref::TermRef;
use crate::case::family::Values;
use crate::case::functor::{Functor, Mapper, Visitor};
use crate::case::sort::{AnySort, Sort};
use crate::language::{Language, PathTo, RowOf, Whole};
use crate::row::Row;
use crate::row::path::Path;
use crate::stack::{with_frame, with_stack};
use crate::term::build_time::Shells;
use crate::term::layer::Layer;
use crate::term::{Fix, Moving, Terms, narrow};

impl<L: Language, S: Sort> Fix<L, S> {
    /// Reduces the term to a value. `f` gets each case, of any sort, with its children already
    /// replaced by their values.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let value = one_plus_two::<Arith>().fold::<i64>(|layer| cases!(match layer {
    ///     Const(n) => n,
    ///     Plus(a, b) => a + b,
    /// }));
    /// assert_eq!(value, 3);
    /// ```
    pub fn fold<T>(self, f: impl FnMut(Layer<L, Values<T>, AnySort>) -> T) -> T {
        Folder(f).map(self)
    }

    /// As [`fold`](Self::fold), where `f` may fail.
    ///
    /// # Errors
    ///
    /// The first error of `f`, which is not called again.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let value = one_plus_two::<Arith>().try_fold::<i64, _>(|layer| cases!(match layer {
    ///     Const(n) => Ok(n),
    ///     Plus(a, b) => a.checked_add(b).ok_or("overflow"),
    /// }));
    /// assert_eq!(value, Ok(3));
    /// ```
    pub fn try_fold<T, E>(
        self,
        mut f: impl FnMut(Layer<L, Values<T>, AnySort>) -> Result<T, E>,
    ) -> Result<T, E> {
        let mut failure = None;
        let value = self.fold(|layer: Layer<L, Values<Option<T>>, AnySort>| {
            if failure.is_some() {
                return None;
            }
            let layer = layer.map(|value| value.expect("no child failed"));
            f(layer).map_err(|error| failure = Some(error)).ok()
        });
        failure.map_or_else(|| Ok(value.expect("nothing failed")), Err)
    }

    /// Reduces a borrowed term to a value. A borrowed case cannot be rebuilt around new children,
    /// so `f` gets the term itself and, beside it, the values of its children in field order.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let sum: Fix<Arith> = one_plus_two();
    /// let height = sum.fold_ref(|_, heights| 1 + heights.max().unwrap_or(0));
    /// assert_eq!(height, 2);
    /// ```
    pub fn fold_ref<'a, T>(&'a self, f: impl FnMut(TermRef<'a, L>, Drain<'_, T>) -> T) -> T {
        let mut folder = RefFolder {
            f,
            values: Vec::new(),
        };
        folder.value(self)
    }

    /// Grows a term from a seed. `f` turns a seed into a case whose children are seeds, parents first.
    ///
    /// # Panics
    ///
    /// If `f` returns a case of the wrong sort for the place where its seed stood. That cannot happen in a
    /// language of one sort.
    ///
    /// ```
    #[doc = example_cases!()]
    /// use variants::Layer;
    ///
    /// let sum: Fix<Arith> = Fix::unfold(3, |n| match n {
    ///     3 => Layer::new(Plus(1, 2)),
    ///     _ => Layer::new(Const(n)),
    /// });
    /// assert_eq!(sum, one_plus_two());
    /// ```
    pub fn unfold<Seed>(
        seed: Seed,
        f: impl FnMut(Seed) -> Layer<L, Values<Seed>, AnySort>,
    ) -> Self {
        Unfolder(f).map::<S>(seed)
    }
}

struct Folder<F>(F);

impl<L: Language, T, F> Mapper<Terms<L>, Values<T>> for Folder<F>
where
    F: FnMut(Layer<L, Values<T>, AnySort>) -> T,
{
    fn map<S: Sort>(&mut self, term: Fix<L, S>) -> T {
        with_frame::<(Terms<L>, Moving<Whole<L>, Values<T>>), _>(|| {
            let (node, annotation, _) = L::open(term);
            let node = RowOf::<L, S>::__map::<Terms<L>, Values<T>, _>(node, self);
            (self.0)(Layer::from_node(
                PathTo::<L, S>::inject::<Values<T>>(node),
                annotation,
            ))
        })
    }
}

struct RefFolder<F, T> {
    f: F,
    values: Vec<T>,
}

impl<F, T> RefFolder<F, T> {
    #[inline]
    fn value<'a, L: Language, S: Sort>(&mut self, term: &'a Fix<L, S>) -> T
    where
        F: FnMut(TermRef<'a, L>, Drain<'_, T>) -> T,
    {
        let first = self.values.len();
        term.visit_children(self);
        (self.f)(term.into(), self.values.drain(first..))
    }
}

impl<'a, L: Language + 'a, T, F> Visitor<'a, Terms<L>> for RefFolder<F, T>
where
    F: FnMut(TermRef<'a, L>, Drain<'_, T>) -> T,
{
    fn visit<S: Sort>(&mut self, child: &'a Fix<L, S>) {
        let value = with_stack(|| self.value(child));
        self.values.push(value);
    }
}

struct Unfolder<F>(F);

impl<L: Language, Seed, F> Mapper<Values<Seed>, Terms<L>> for Unfolder<F>
where
    F: FnMut(Seed) -> Layer<L, Values<Seed>, AnySort>,
{
    fn map<S: Sort>(&mut self, seed: Seed) -> Fix<L, S> {
        with_frame::<(Terms<L>, Moving<Whole<L>, Values<Seed>>), _>(|| {
            let layer = (self.0)(seed);
            let case = Whole::<L>::case_at(Whole::<L>::position::<Values<Seed>>(&layer.node));
            assert!(
                case.has_sort::<S>(),
                "unfold: a term of the sort `{}` is needed, but `{}` has the sort `{}`",
                S::NAME,
                case.name(),
                case.sort(),
            );
            let node = narrow::<L, S, Values<Seed>>(layer.node);
            Fix::from_node(RowOf::<L, S>::__map(node, self), layer.annotation)
        })
    }
}
