//! One level of a term, with children of any type.

use core::marker::PhantomData;

use super::{Fix, Terms, narrow};
use crate::case::Case;
use crate::case::family::{Family, Values};
use crate::case::functor::{Functor, Mapper};
use crate::case::sort::{Expr, Sort, SortFilter};
use crate::case::wording::FitsSort;
use crate::language::has::Has;
use crate::language::locate::WholePath;
use crate::language::within::{Embedding, Within};
use crate::language::{Language, PathTo, Whole};
use crate::pointer::Stored;
use crate::row::path::Path;
use crate::row::{Node, Row};
use crate::type_level::access::Owned;

/// One case of `L`, unboxed, with its annotation: the paper's `f e`.
///
/// `F` says what the children are: [`Terms<L>`], or [`Values<T>`]. `S` is the sort of the case, or
/// [`AnySort`](crate::AnySort). [`cases!`](crate::cases!) matches a layer as it does a term.
///
/// ```
#[doc = example_cases!()]
/// use variants::{Layer, Values};
///
/// let layer: Layer<Arith, Values<i64>> = Layer::new(Plus(1, 2));
/// let value = cases!(match layer {
///     Const(n) => n,
///     Plus(a, b) => a + b,
/// });
/// assert_eq!(value, 3);
/// ```
pub struct Layer<L: Language, F: Family = Terms<L>, S: SortFilter = Expr> {
    pub(crate) node: Node<F, Whole<L>>,
    pub(crate) annotation: Option<L::Annotation>,
    sort: PhantomData<fn() -> S>,
}

impl<L: Language, F: Family, S: SortFilter> Layer<L, F, S> {
    /// Builds a layer from a case: the paper's `inj`.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let one: Fix<Arith> = Fix::new(variants::Layer::new(Const(1)));
    /// ```
    #[inline]
    pub fn new<V, C>(case: V) -> Self
    where
        V: Case<Bare = C>,
        C: Case<With<F> = V, Sort: FitsSort<S, C>>,
        L: Has<C>,
    {
        Self::from_node(WholePath::<L, C>::inject::<F>(case), None)
    }

    /// The same case, with the same children, in a language that has all the cases of this one: the
    /// paper's `inj` on a row. With it, the one bound `L: Within<M>` lets generic code build every
    /// case of `L` in `M`.
    ///
    /// ```
    #[doc = example_cases!()]
    /// use variants::Layer;
    ///
    /// fn one<M: Language>() -> Fix<M>
    /// where
    ///     Arith: Within<M>,
    /// {
    ///     Fix::new(Layer::<Arith, _>::new(Const(1)).embed())
    /// }
    /// assert_eq!(one::<cases![Arith, Neg]>(), inj(Const(1)));
    /// ```
    #[inline]
    pub fn embed<M: Language>(self) -> Layer<M, F, S>
    where
        L: Within<M>,
    {
        let view = L::Embedding::view::<Owned, F>(Whole::<L>::view::<F>(self.node));
        Layer::from_node(
            Whole::<M>::unview::<F>(view),
            L::Embedding::carry(self.annotation),
        )
    }

    /// The annotation of the node that this layer came from, or will become.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let one: Fix<Annotated<Arith, u32>> = inj(Const(1)).annotated(7);
    /// assert_eq!(one.into_layer().annotation(), Some(&7));
    /// ```
    pub fn annotation(&self) -> Option<&L::Annotation> {
        self.annotation.as_ref()
    }

    /// Sets the annotation.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let one: Fix<Annotated<Arith, u32>> = Fix::new(variants::Layer::new(Const(1)).annotated(7));
    /// assert_eq!(one.annotation(), Some(&7));
    /// ```
    #[must_use]
    pub fn annotated(self, annotation: L::Annotation) -> Self {
        Self::from_node(self.node, Some(annotation))
    }

    #[inline]
    pub(crate) fn from_node(node: Node<F, Whole<L>>, annotation: Option<L::Annotation>) -> Self {
        Self {
            node,
            annotation,
            sort: PhantomData,
        }
    }
}

impl<L: Language, T, S: SortFilter> Layer<L, Values<T>, S> {
    /// Applies `f` to each child, in field order: the paper's `fmap`.
    ///
    /// ```
    #[doc = example_cases!()]
    /// use variants::{Layer, Values};
    ///
    /// let words: Layer<Arith, Values<&str>> = Layer::new(Plus("one", "three"));
    /// assert!(cases!(match words.map(str::len) { Plus(3, 5) => true, _ => false }));
    /// ```
    pub fn map<U>(self, f: impl FnMut(T) -> U) -> Layer<L, Values<U>, S> {
        let node = Whole::<L>::__map::<Values<T>, Values<U>, _>(self.node, &mut EachValue(f));
        Layer::from_node(node, self.annotation)
    }
}

struct EachValue<F>(F);

impl<T, U, F: FnMut(T) -> U> Mapper<Values<T>, Values<U>> for EachValue<F> {
    fn map<S: Sort>(&mut self, child: T) -> U {
        (self.0)(child)
    }
}

impl<L: Language, S: Sort> Fix<L, S> {
    /// Builds a term from a layer: the paper's `In`.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let one: Fix<Arith> = Fix::new(variants::Layer::new(Const(1)));
    /// assert_eq!(one, inj(Const(1)));
    /// ```
    #[inline]
    pub fn new(layer: Layer<L, Terms<L>, S>) -> Self {
        Self::from_node(narrow::<L, S, Terms<L>>(layer.node), layer.annotation)
    }

    /// Undoes [`Fix::new`].
    ///
    /// ```
    #[doc = example_cases!()]
    /// let layer = one_plus_two::<Arith>().into_layer();
    /// assert_eq!(Fix::new(layer), one_plus_two());
    /// ```
    #[inline]
    pub fn into_layer(self) -> Layer<L, Terms<L>, S> {
        let Stored { node, annotation } = *self.0.take().0;
        Layer::from_node(PathTo::<L, S>::inject::<Terms<L>>(node), annotation)
    }
}
