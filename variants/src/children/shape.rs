//! A shape says where the children are in a type, and so how to go through them.

use core::marker::PhantomData;
use core::ops::ControlFlow;

use super::container::Container;
use crate::case::{Mapper, Visitor, VisitorMut};
use crate::identity::sort::{Family, Sort};

/// A tuple of shapes is a shape, and so is a `#[derive(Traverse)]` type applied to shapes.
pub trait Shape {
    /// The type that has this shape and children from `F`.
    type Of<F: Family>;

    fn try_map<F: Family, G: Family, M: Mapper<F, G>>(
        value: Self::Of<F>,
        mapper: &mut M,
    ) -> Result<Self::Of<G>, M::Error>;

    fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(
        value: &'a Self::Of<F>,
        visitor: &mut V,
    ) -> ControlFlow<V::Break>
    where
        Self: 'a;

    fn visit_mut<F: Family, V: VisitorMut<F>>(value: &mut Self::Of<F>, visitor: &mut V);
}

/// One child, of the sort `S`.
pub struct OfSort<S>(PhantomData<S>);

impl<S: Sort> Shape for OfSort<S> {
    type Of<F: Family> = F::Of<S>;

    #[inline]
    fn try_map<F: Family, G: Family, M: Mapper<F, G>>(
        child: F::Of<S>,
        mapper: &mut M,
    ) -> Result<G::Of<S>, M::Error> {
        mapper.map::<S>(child)
    }

    #[inline]
    fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(
        child: &'a F::Of<S>,
        visitor: &mut V,
    ) -> ControlFlow<V::Break>
    where
        Self: 'a,
    {
        visitor.visit::<S>(child)
    }

    #[inline]
    fn visit_mut<F: Family, V: VisitorMut<F>>(child: &mut F::Of<S>, visitor: &mut V) {
        visitor.visit::<S>(child);
    }
}

/// A `T`, with no children in it.
pub struct Payload<T>(PhantomData<T>);

impl<T> Shape for Payload<T> {
    type Of<F: Family> = T;

    #[inline]
    fn try_map<F: Family, G: Family, M: Mapper<F, G>>(value: T, _: &mut M) -> Result<T, M::Error> {
        Ok(value)
    }

    #[inline]
    fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(_: &'a T, _: &mut V) -> ControlFlow<V::Break>
    where
        Self: 'a,
    {
        ControlFlow::Continue(())
    }

    #[inline]
    fn visit_mut<F: Family, V: VisitorMut<F>>(_: &mut T, _: &mut V) {}
}

/// The container `C`, with items of the shape `Item`.
pub struct Inside<C, Marker, Item>(PhantomData<(C, Marker, Item)>);

impl<C: Container<Marker>, Marker, Item: Shape> Shape for Inside<C, Marker, Item> {
    type Of<F: Family> = C::Of<Item::Of<F>>;

    #[inline]
    fn try_map<F: Family, G: Family, M: Mapper<F, G>>(
        items: Self::Of<F>,
        mapper: &mut M,
    ) -> Result<Self::Of<G>, M::Error> {
        C::try_map(items, |item| Item::try_map(item, mapper))
    }

    #[inline]
    fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(
        items: &'a Self::Of<F>,
        visitor: &mut V,
    ) -> ControlFlow<V::Break>
    where
        Self: 'a,
    {
        C::items(items).try_for_each(|item| Item::visit(item, visitor))
    }

    #[inline]
    fn visit_mut<F: Family, V: VisitorMut<F>>(items: &mut Self::Of<F>, visitor: &mut V) {
        C::items_mut(items).for_each(|item| Item::visit_mut(item, visitor));
    }
}

macro_rules! tuples {
    ($(($($item:ident $index:tt),*))*) => {$(
        impl<$($item: Shape),*> Shape for ($($item,)*) {
            type Of<F: Family> = ($($item::Of<F>,)*);

            #[inline]
            fn try_map<F: Family, G: Family, M: Mapper<F, G>>(
                tuple: Self::Of<F>,
                mapper: &mut M,
            ) -> Result<Self::Of<G>, M::Error> {
                Ok(($($item::try_map(tuple.$index, mapper)?,)*))
            }

            #[inline]
            fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>(
                tuple: &'a Self::Of<F>,
                visitor: &mut V,
            ) -> ControlFlow<V::Break>
            where
                Self: 'a,
            {
                $($item::visit(&tuple.$index, visitor)?;)*
                ControlFlow::Continue(())
            }

            #[inline]
            fn visit_mut<F: Family, V: VisitorMut<F>>(tuple: &mut Self::Of<F>, visitor: &mut V) {
                $($item::visit_mut(&mut tuple.$index, visitor);)*
            }
        }
    )*};
}

tuples! {
    (T0 0)
    (T0 0, T1 1)
    (T0 0, T1 1, T2 2)
    (T0 0, T1 1, T2 2, T3 3)
    (T0 0, T1 1, T2 2, T3 3, T4 4)
    (T0 0, T1 1, T2 2, T3 3, T4 4, T5 5)
    (T0 0, T1 1, T2 2, T3 3, T4 4, T5 5, T6 6)
    (T0 0, T1 1, T2 2, T3 3, T4 4, T5 5, T6 6, T7 7)
}
