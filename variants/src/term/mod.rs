//! Terms: building them, and looking at their top case.

mod annotation;
mod display;
pub(crate) mod inspect;
pub(crate) mod layer;
mod lift;
pub(crate) mod narrow;
pub(crate) mod pointer;
pub(crate) mod std_traits;

use core::marker::PhantomData;

use self::layer::Layer;
use self::pointer::{Pointer, Spare};
use crate::case::{Case, CaseInfo};
use crate::identity::sort::{Expr, Family, IsSort, Sort};
use crate::language::bounds::{Has, Within};
use crate::language::locate::PathIn;
use crate::language::parts::Parts;
use crate::language::within::Embedding;
use crate::language::{Language, Whole};
use crate::row::access::{Exclusive, Shared};
use crate::row::witness::Path;
use crate::row::{Node, View};

/// A term of the language `L` and the sort `S`: one pointer to a node that holds a case, whose
/// children are terms of `L` again.
///
/// Build one with [`inj`], and take it apart with [`cases!`](crate::cases!). `Clone`, `Debug`,
/// `PartialEq`, `Eq`, `PartialOrd`, `Ord` and `Hash` hold when they hold for every case of `L`.
/// Different cases are ordered by name. All but `Clone` ignore annotations.
///
/// ```
#[doc = example_cases!()]
/// let sum: Fix<cases![Const, Plus]> = inj(Plus(inj(Const(1)), inj(Const(2))));
/// assert_eq!(format!("{sum:?}"), "Plus(Const(1), Const(2))");
/// assert_eq!(sum.to_string(), "Plus(_, _)\n  Const(1)\n  Const(2)");
/// ```
pub struct Fix<L: Language, S: Sort = Expr>(Pointer<Stored<L, S>>);

pub struct Stored<L: Language, S: Sort> {
    pub(crate) node: <L::Parts as Parts>::Node<S, Terms<L>>,
    pub(crate) annotation: Option<L::Annotation>,
}

/// Says that the children of a [`Layer`] are terms of `L`.
///
/// ```
#[doc = example_cases!()]
/// use variants::{Layer, Terms};
///
/// let layer: Layer<Arith, Terms<Arith>> = one_plus_two().into_layer();
/// ```
pub struct Terms<L>(PhantomData<L>);

impl<L: Language> Family for Terms<L> {
    type Of<S: Sort> = Fix<L, S>;
}

/// A node of any sort of `L`.
pub type AnyNode<L> = Node<Terms<L>, Whole<L>>;

/// Builds a term from a case: the paper's `inj'`. The language is inferred.
///
/// ```
#[doc = example_cases!()]
/// let one: Fix<Arith> = inj(Const(1));
/// let two = inj::<Arith, _>(Const(2));
/// assert!(one < two);
/// ```
#[inline]
pub fn inj<L: Language, S: Sort>(case: impl Inject<L, S>) -> Fix<L, S> {
    Fix::from_node(case.inject(), None)
}

/// A case of `L` and of the sort `S`, whose children are terms of `L`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a case",
    label = "not a case",
    note = "put `#[variant]` on the declaration of `{Self}`"
)]
pub trait Inject<L: Language, S> {
    fn inject(self) -> AnyNode<L>;
}

impl<V, C, L, S> Inject<L, S> for V
where
    V: Case<Bare = C>,
    C: Case<Sort: IsSort<S, C>, With<Terms<L>>: HasChildren<V, C>>,
    L: Has<C>,
{
    #[inline]
    fn inject(self) -> AnyNode<L> {
        PathIn::<L, C>::inject::<Terms<L>>(HasChildren::checked(self))
    }
}

/// `Self` is `Given`. It has one impl, so it also infers the children.
#[diagnostic::on_unimplemented(
    message = "the children of `{C}` must be terms of its language, each of the sort that it is declared with",
    label = "this is a `{Given}`",
    note = "a `{Self}` is needed; wrap each child in `inj`, and check its sort and its language"
)]
pub trait HasChildren<Given, C> {
    fn checked(given: Given) -> Self;
}

#[diagnostic::do_not_recommend]
impl<V, C> HasChildren<V, C> for V {
    #[inline]
    fn checked(given: V) -> V {
        given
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
        Self::from_node(layer.node, layer.annotation)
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
        let (node, annotation, _) = self.open();
        Layer::from_node(node, annotation)
    }

    /// The top case, if it is a `C`: the paper's `prj`.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let sum: Fix<Arith> = one_plus_two();
    /// let Some(Plus(left, _)) = sum.project::<Plus>() else { panic!() };
    /// assert_eq!(left.project::<Const>(), Some(&Const(1)));
    /// ```
    #[inline]
    pub fn project<'a, C>(&'a self) -> Option<&'a C::With<Terms<L>>>
    where
        C: Case<Sort: IsSort<S, C>> + 'a,
        L: Has<C>,
    {
        PathIn::<L, C>::project::<Shared, Terms<L>>(self.view()).ok()
    }

    /// As [`project`](Self::project), for changing the case in place.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let mut one: Fix<Arith> = inj(Const(1));
    /// one.project_mut::<Const>().unwrap().0 += 1;
    /// assert_eq!(one, inj(Const(2)));
    /// ```
    #[inline]
    pub fn project_mut<'a, C>(&'a mut self) -> Option<&'a mut C::With<Terms<L>>>
    where
        C: Case<Sort: IsSort<S, C>> + 'a,
        L: Has<C>,
    {
        PathIn::<L, C>::project::<Exclusive, Terms<L>>(self.view_mut()).ok()
    }

    /// The same tree in a language that has all the cases of this one. Annotations are kept if
    /// both languages have them.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let wider: Fix<cases![Arith, Neg]> = one_plus_two::<Arith>().embed();
    /// assert_eq!(wider, one_plus_two());
    /// ```
    #[rustfmt::skip] // rustc quotes the signature in errors, so it is kept to one line.
    pub fn embed<M: Language>(self) -> Fix<M, S> where L: Within<M> {
        L::Embedding::term(self)
    }

    /// Names the top case.
    ///
    /// ```
    #[doc = example_cases!()]
    /// assert_eq!(one_plus_two::<Arith>().case().name(), "Plus");
    /// ```
    #[inline]
    pub fn case(&self) -> CaseInfo {
        *L::Parts::case::<S, Terms<L>>(&self.stored().node)
    }

    /// The caller knows that the node holds a case of the sort `S`.
    #[inline]
    pub(crate) fn from_node(node: AnyNode<L>, annotation: Option<L::Annotation>) -> Self {
        let node = L::Parts::narrow::<S, Terms<L>>(node);
        Self(Pointer::new(Stored { node, annotation }))
    }

    /// As `from_node`, reusing an allocation where it fits.
    #[inline]
    pub(crate) fn refill<T>(
        spare: Spare<T>,
        node: AnyNode<L>,
        annotation: Option<L::Annotation>,
    ) -> Self {
        let node = L::Parts::narrow::<S, Terms<L>>(node);
        Self(spare.refill(Stored { node, annotation }))
    }

    #[inline]
    pub(crate) fn open(self) -> (AnyNode<L>, Option<L::Annotation>, Spare<Stored<L, S>>) {
        let (stored, spare) = self.take();
        (
            L::Parts::widen::<S, Terms<L>>(stored.node),
            stored.annotation,
            spare,
        )
    }

    #[inline]
    pub(crate) fn take(self) -> (Stored<L, S>, Spare<Stored<L, S>>) {
        self.0.take()
    }

    #[inline]
    pub(crate) fn stored(&self) -> &Stored<L, S> {
        self.0.get()
    }

    #[inline]
    pub(crate) fn stored_mut(&mut self) -> &mut Stored<L, S> {
        self.0.get_mut()
    }

    #[inline]
    pub(crate) fn view(&self) -> View<'_, Shared, Terms<L>, Whole<L>> {
        L::Parts::view_ref::<S, Terms<L>>(&self.stored().node)
    }

    #[inline]
    pub(crate) fn view_mut(&mut self) -> View<'_, Exclusive, Terms<L>, Whole<L>> {
        L::Parts::view_mut::<S, Terms<L>>(&mut self.stored_mut().node)
    }
}
