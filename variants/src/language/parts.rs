//! How a language divides its cases among sorts, so that a node is only as large as its sort needs.

use core::marker::PhantomData;
use core::ops::ControlFlow;

use crate::case::{CaseInfo, Visitor, VisitorMut};
use crate::identity::choice::Either::{Left, Right};
use crate::identity::choice::{Bool, ruled_out};
use crate::identity::sort::{Family, SameSort, Sort};
use crate::row::access::{Exclusive, Shared};
use crate::row::flat::{Flat, Layout};
use crate::row::masked::Masked;
use crate::row::witness::{self, Nope, Refl, Witness};
use crate::row::{Cases2, Coproduct, Node, Node2, Row, View};

pub trait Parts {
    type Whole: Row;
    /// What a term of the sort `S` holds.
    type Node<S: Sort, F: Family>;
    /// The path from `Whole` to the row of that node.
    type PathTo<S: Sort>: Witness;

    fn widen<S: Sort, F: Family>(node: Self::Node<S, F>) -> Node<F, Self::Whole>;
    /// The caller knows that the node holds a case of the sort `S`.
    fn narrow<S: Sort, F: Family>(node: Node<F, Self::Whole>) -> Self::Node<S, F>;

    fn view_ref<'a, S: Sort, F: Family + 'a>(
        node: &'a Self::Node<S, F>,
    ) -> View<'a, Shared, F, Self::Whole>
    where
        Self: 'a;
    fn view_mut<'a, S: Sort, F: Family + 'a>(
        node: &'a mut Self::Node<S, F>,
    ) -> View<'a, Exclusive, F, Self::Whole>
    where
        Self: 'a;
    fn visit<'a, S: Sort, F: Family + 'a, V: Visitor<'a, F>>(
        node: &'a Self::Node<S, F>,
        visitor: &mut V,
    ) -> ControlFlow<V::Break>
    where
        Self: 'a;
    fn visit_mut<S: Sort, F: Family, V: VisitorMut<F>>(
        node: &mut Self::Node<S, F>,
        visitor: &mut V,
    );
    fn case<S: Sort, F: Family>(node: &Self::Node<S, F>) -> &'static CaseInfo;
}

/// Terms of every sort hold the row `R`. A term can only be built with a case of its own sort, so
/// neither a row nor the last sort of a named language has to compare sorts.
pub struct Last<R>(PhantomData<R>);

/// Terms of the sort of `Head` hold that flat enum; the others are left to `Tail`.
pub struct Split<Head, Tail>(PhantomData<(Head, Tail)>);

/// The parts `P`, with the cases of `Mask` ruled out.
pub struct MaskedParts<P, Mask>(PhantomData<(P, Mask)>);

/// Implements `Parts` by handing each node, as it is, to `$inner`.
macro_rules! forward {
    ($inner:ident $(, $sort:ident)?) => {
        #[inline]
        fn view_ref<'a, S: Sort, F: Family + 'a>(
            node: &'a Self::Node<S, F>,
        ) -> View<'a, Shared, F, Self::Whole>
        where
            Self: 'a,
        {
            $inner::view_ref::<$($sort,)? F>(node)
        }

        #[inline]
        fn view_mut<'a, S: Sort, F: Family + 'a>(
            node: &'a mut Self::Node<S, F>,
        ) -> View<'a, Exclusive, F, Self::Whole>
        where
            Self: 'a,
        {
            $inner::view_mut::<$($sort,)? F>(node)
        }

        #[inline]
        fn visit<'a, S: Sort, F: Family + 'a, V: Visitor<'a, F>>(
            node: &'a Self::Node<S, F>,
            visitor: &mut V,
        ) -> ControlFlow<V::Break>
        where
            Self: 'a,
        {
            $inner::visit::<$($sort,)? F, V>(node, visitor)
        }

        #[inline]
        fn visit_mut<S: Sort, F: Family, V: VisitorMut<F>>(
            node: &mut Self::Node<S, F>,
            visitor: &mut V,
        ) {
            $inner::visit_mut::<$($sort,)? F, V>(node, visitor);
        }

        #[inline]
        fn case<S: Sort, F: Family>(node: &Self::Node<S, F>) -> &'static CaseInfo {
            $inner::case::<$($sort,)? F>(node)
        }
    };
}

impl<R: Row> Parts for Last<R> {
    type Whole = R;
    type Node<S: Sort, F: Family> = R::Node<F>;
    type PathTo<S: Sort> = Refl;

    #[inline]
    fn widen<S: Sort, F: Family>(node: R::Node<F>) -> R::Node<F> {
        node
    }

    #[inline]
    fn narrow<S: Sort, F: Family>(node: R::Node<F>) -> R::Node<F> {
        node
    }

    forward!(R);
}

impl<P: Parts, Mask: Row> Parts for MaskedParts<P, Mask> {
    type Whole = Masked<P::Whole, Mask>;
    type Node<S: Sort, F: Family> = P::Node<S, F>;
    type PathTo<S: Sort> = Nope;

    #[inline]
    fn widen<S: Sort, F: Family>(node: P::Node<S, F>) -> Node<F, P::Whole> {
        P::widen(node)
    }

    #[inline]
    fn narrow<S: Sort, F: Family>(node: Node<F, P::Whole>) -> P::Node<S, F> {
        P::narrow(node)
    }

    forward!(P, S);
}

/// A row whose cases all have one sort.
pub trait OneSort: Row {
    type Sort: Sort;
}

impl<const WIDTH: usize, X: Layout> OneSort for Flat<WIDTH, X>
where
    Self: Row,
{
    type Sort = X::Sort;
}

pub type IsHead<Head, S> = SameSort<S, <Head as OneSort>::Sort>;

impl<Head: OneSort, Tail: Parts> Parts for Split<Head, Tail> {
    type Whole = Coproduct<Head, Tail::Whole>;
    type Node<S: Sort, F: Family> = <IsHead<Head, S> as Bool>::If<Head::Node<F>, Tail::Node<S, F>>;
    type PathTo<S: Sort> =
        <IsHead<Head, S> as Bool>::IfWitness<witness::Left<Refl>, witness::Right<Tail::PathTo<S>>>;

    #[inline]
    fn widen<S: Sort, F: Family>(node: Self::Node<S, F>) -> Node<F, Self::Whole> {
        match IsHead::<Head, S>::open::<Head::Node<F>, Tail::Node<S, F>>(node) {
            Left(node) => Node2::Left(node),
            Right(node) => Node2::Right(Tail::widen(node)),
        }
    }

    #[inline]
    fn narrow<S: Sort, F: Family>(node: Node<F, Self::Whole>) -> Self::Node<S, F> {
        IsHead::<Head, S>::choose(
            node,
            |node| match node {
                Node2::Left(node) => node,
                Node2::Right(_) => ruled_out(),
            },
            |node| match node {
                Node2::Left(_) => ruled_out(),
                Node2::Right(node) => Tail::narrow::<S, F>(node),
            },
        )
    }

    #[inline]
    fn view_ref<'a, S: Sort, F: Family + 'a>(
        node: &'a Self::Node<S, F>,
    ) -> View<'a, Shared, F, Self::Whole>
    where
        Self: 'a,
    {
        match IsHead::<Head, S>::open_ref::<Head::Node<F>, Tail::Node<S, F>>(node) {
            Left(node) => Cases2::Left(Head::view_ref(node)),
            Right(node) => Cases2::Right(Tail::view_ref(node)),
        }
    }

    #[inline]
    fn view_mut<'a, S: Sort, F: Family + 'a>(
        node: &'a mut Self::Node<S, F>,
    ) -> View<'a, Exclusive, F, Self::Whole>
    where
        Self: 'a,
    {
        match IsHead::<Head, S>::open_mut::<Head::Node<F>, Tail::Node<S, F>>(node) {
            Left(node) => Cases2::Left(Head::view_mut(node)),
            Right(node) => Cases2::Right(Tail::view_mut(node)),
        }
    }

    #[inline]
    fn visit<'a, S: Sort, F: Family + 'a, V: Visitor<'a, F>>(
        node: &'a Self::Node<S, F>,
        visitor: &mut V,
    ) -> ControlFlow<V::Break>
    where
        Self: 'a,
    {
        match IsHead::<Head, S>::open_ref::<Head::Node<F>, Tail::Node<S, F>>(node) {
            Left(node) => Head::visit(node, visitor),
            Right(node) => Tail::visit(node, visitor),
        }
    }

    #[inline]
    fn visit_mut<S: Sort, F: Family, V: VisitorMut<F>>(
        node: &mut Self::Node<S, F>,
        visitor: &mut V,
    ) {
        match IsHead::<Head, S>::open_mut::<Head::Node<F>, Tail::Node<S, F>>(node) {
            Left(node) => Head::visit_mut(node, visitor),
            Right(node) => Tail::visit_mut(node, visitor),
        }
    }

    #[inline]
    fn case<S: Sort, F: Family>(node: &Self::Node<S, F>) -> &'static CaseInfo {
        match IsHead::<Head, S>::open_ref::<Head::Node<F>, Tail::Node<S, F>>(node) {
            Left(node) => Head::case(node),
            Right(node) => Tail::case(node),
        }
    }
}
