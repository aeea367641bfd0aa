//! A match that ends in a binding, and the type of that binding.

use core::marker::PhantomData;

use super::subject::{ArmView, Matchable, Peek, PeekMut, Subject, ViewOf};
use crate::case::Tag;
use crate::case::family::{Family, try_cast};
use crate::case::functor::{Functor, Mapper};
use crate::case::sort::Sort;
use crate::language::remove::{Minus, Remove, Splitting};
use crate::language::within::Within;
use crate::language::{Language, PathTo, RowOf, Whole};
use crate::row::coproduct::{Cases2, Empty};
use crate::row::path::Path;
use crate::row::{Node, Row, View};
use crate::stack::with_frame;
use crate::term::build_time::Shells;
use crate::term::layer::Layer;
use crate::term::{Fix, Terms};
use crate::type_level::access::{Access, Exclusive, Owned, Shared};
use crate::type_level::never::ruled_out;

/// The value of a catch-all binding in [`cases!`](crate::cases!): the subject `T`, known to hold none of
/// the cases `C`. Matching it again needs arms for `Minus<L, C>` only, where `L` is the language of `T`.
///
/// ```
#[doc = example_cases!()]
/// let term: Fix<Arith> = inj(Const(7));
/// let value = cases!(match &term {
///     Plus(..) => 0,
///     rest => cases!(match rest { Const(n) => *n }),
/// });
/// assert_eq!(value, 7);
/// ```
pub struct Rest<T, C>(T, PhantomData<fn() -> C>);

/// Either a case that has an arm, or the value for the last binding. This is not a `Result`, because rustc
/// would then quote std in the error for a missing pattern.
pub enum ArmOrRest<A, R> {
    Arm(A),
    Rest(R),
}

pub type Parted<'a, T, C, Arms> = ArmOrRest<ArmView<'a, T, Arms>, Rest<T, C>>;

/// Makes the value of the last binding, in a match that has not taken its subject apart. The other arms
/// cover the cases `C`.
#[inline]
pub fn rest_of<T, C>(subject: T, _: Tag<C>) -> Rest<T, C> {
    Rest(subject, PhantomData)
}

/// Gives a term the `into_inner` of [`Rest`]. A match that names no case binds the term itself and not a `Rest`.
/// With this trait, `other => other.into_inner()` still compiles when the user deletes the other arms.
pub trait NothingRemoved: Matchable + Sized {
    #[inline]
    fn into_inner(self) -> Self {
        self
    }
}

impl<L: Language, S: Sort> NothingRemoved for Fix<L, S> {}
impl<L: Language, S: Sort> NothingRemoved for &Fix<L, S> {}
impl<L: Language, S: Sort> NothingRemoved for &mut Fix<L, S> {}

/// As [`NothingRemoved`], for [`Rest::map`].
pub trait MapsWholeTerm<L: Language, S: Sort> {
    fn map<M: Language>(self, f: impl FnMut(Fix<L, S>) -> Fix<M, S>) -> Layer<M, Terms<M>, S>
    where
        L: Remove<Empty, Rest: Within<M>>;
}

impl<L: Language, S: Sort> MapsWholeTerm<L, S> for Fix<L, S> {
    #[inline]
    fn map<M: Language>(self, f: impl FnMut(Self) -> Fix<M, S>) -> Layer<M, Terms<M>, S>
    where
        L: Remove<Empty, Rest: Within<M>>,
    {
        Rest::<Self, Empty>(self, PhantomData).map(f)
    }
}

#[inline]
pub(crate) fn split<'a, T: Subject<'a> + Peek, C: Language + 'a>(
    subject: T,
) -> Parted<'a, T, C, Whole<C>>
where
    T::Language: Remove<C>,
{
    type Sides<T, C> = <<T as Matchable>::Language as Remove<C>>::Splitting;

    if matches!(
        Sides::<T, C>::split::<Shared, T::Children>(subject.peek()),
        Cases2::Right(_)
    ) {
        return ArmOrRest::Rest(Rest(subject, PhantomData));
    }
    match Sides::<T, C>::split::<T::Access, T::Children>(subject.into_view()) {
        Cases2::Left(chosen) => ArmOrRest::Arm(chosen),
        Cases2::Right(_) => ruled_out(),
    }
}

#[inline]
fn remainder<'a, L: Remove<C> + 'a, C: Language + 'a, A: Access, F: Family + 'a>(
    view: View<'a, A, F, Whole<L>>,
) -> View<'a, A, F, Whole<Minus<L, C>>> {
    match L::Splitting::split::<A, F>(view) {
        Cases2::Left(_) => ruled_out(),
        Cases2::Right(rest) => rest,
    }
}

#[inline]
fn remaining_layer<L: Remove<C>, C: Language, F: Family, S: Sort>(
    node: Node<F, Whole<L>>,
    annotation: Option<L::Annotation>,
) -> Layer<Minus<L, C>, F, S> {
    let view = remainder::<L, C, Owned, F>(Whole::<L>::view::<F>(node));
    Layer::from_node(
        Whole::<Minus<L, C>>::unview::<F>(view),
        L::Splitting::carry(annotation),
    )
}

impl<T: Matchable<Language: Remove<C>>, C: Language> Matchable for Rest<T, C> {
    type Language = Minus<T::Language, C>;
    type Sort = T::Sort;
    type Children = T::Children;
}

impl<T: Peek<Language: Remove<C>>, C: Language> Peek for Rest<T, C> {
    #[inline]
    fn peek(&self) -> ViewOf<'_, Shared, Self> {
        remainder::<T::Language, C, Shared, T::Children>(self.0.peek())
    }
}

impl<T: PeekMut<Language: Remove<C>>, C: Language> PeekMut for Rest<T, C> {
    #[inline]
    fn peek_mut(&mut self) -> ViewOf<'_, Exclusive, Self> {
        remainder::<T::Language, C, Exclusive, T::Children>(self.0.peek_mut())
    }
}

impl<'a, T: Subject<'a, Language: Remove<C>>, C: Language + 'a> Subject<'a> for Rest<T, C> {
    type Access = T::Access;

    #[inline]
    fn into_view(self) -> ViewOf<'a, T::Access, Self> {
        remainder::<T::Language, C, T::Access, T::Children>(self.0.into_view())
    }
}

impl<T: Clone, C> Clone for Rest<T, C> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T: Copy, C> Copy for Rest<T, C> {}

impl<T: core::fmt::Debug, C> core::fmt::Debug for Rest<T, C> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        self.0.fmt(f)
    }
}

impl<T, C> Rest<T, C> {
    /// Gives back what was matched, untouched.
    ///
    /// ```
    #[doc = example_cases!()]
    /// let term: Fix<cases![Arith, Neg]> = one_plus_two();
    /// let unsigned = cases!(match term {
    ///     Neg(inner) => inner,
    ///     rest => rest.into_inner(),
    /// });
    /// assert_eq!(unsigned, one_plus_two());
    /// ```
    #[inline]
    pub fn into_inner(self) -> T {
        self.0
    }
}

impl<L: Remove<C>, C: Language, S: Sort> Rest<Fix<L, S>, C> {
    /// The top node, as a layer of the language without the cases `C`. Its children are still terms of `L`.
    ///
    /// ```
    #[doc = example_cases!()]
    /// use variants::{Layer, Terms};
    ///
    /// let layer: Option<Layer<Plus, Terms<Arith>>> = cases!(match one_plus_two::<Arith>() {
    ///     Const(_) => None,
    ///     rest => Some(rest.into_layer()),
    /// });
    /// assert!(layer.is_some());
    /// ```
    pub fn into_layer(self) -> Layer<Minus<L, C>, Terms<L>, S> {
        let layer = self.0.into_layer();
        remaining_layer::<L, C, Terms<L>, S>(layer.node, layer.annotation)
    }

    /// Rebuilds the case in `M`, with `f` applied to each child: the paper's `fmap`. The annotation
    /// is kept. A child of another sort is rebuilt too, with `f` applied to the terms of this sort
    /// inside it.
    ///
    /// ```
    #[doc = example_cases!()]
    /// fn drop_signs(term: Fix<cases![Arith, Neg]>) -> Fix<Arith> {
    ///     cases!(match term {
    ///         Neg(inner) => drop_signs(inner),
    ///         rest => Fix::new(rest.map(drop_signs)),
    ///     })
    /// }
    /// assert_eq!(drop_signs(inj(Neg(one_plus_two()))), one_plus_two());
    /// ```
    #[inline]
    pub fn map<M: Language>(self, f: impl FnMut(Fix<L, S>) -> Fix<M, S>) -> Layer<M, Terms<M>, S>
    where
        Minus<L, C>: Within<M>,
    {
        Rebuild::<_, L, C, M, S>(f, PhantomData).layer(self.0)
    }
}

struct Rebuild<F, L, C, M, S>(F, PhantomData<(L, C, M, S)>);

impl<F, L: Remove<C, Rest: Within<M>>, C: Language, M: Language, S: Sort> Rebuild<F, L, C, M, S>
where
    F: FnMut(Fix<L, S>) -> Fix<M, S>,
{
    /// The caller knows that the term's case is not in `C`: either the match has ruled that out, or the
    /// term has another sort than the cases of `C`.
    #[inline]
    fn layer<Own: Sort>(&mut self, term: Fix<L, Own>) -> Layer<M, Terms<M>, Own> {
        let (node, annotation, _) = L::open(term);
        let node = PathTo::<L, Own>::inject::<Terms<M>>(RowOf::<L, Own>::__map(node, self));
        remaining_layer::<L, C, Terms<M>, Own>(node, annotation).embed()
    }
}

impl<F, L: Remove<C, Rest: Within<M>>, C: Language, M: Language, S: Sort> Mapper<Terms<L>, Terms<M>>
    for Rebuild<F, L, C, M, S>
where
    F: FnMut(Fix<L, S>) -> Fix<M, S>,
{
    #[inline]
    fn map<Own: Sort>(&mut self, child: Fix<L, Own>) -> Fix<M, Own> {
        with_frame::<(Terms<L>, Terms<M>), _>(|| match try_cast::<Terms<L>, Own, S>(child) {
            Ok(child) => (self.0)(child).cast(),
            Err(child) => Fix::new(self.layer(child)),
        })
    }
}
