//! The shapes that the library has: a child, a payload, a case, a container and a tuple.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::marker::PhantomData;

use super::Shape;
use super::container::Container;
use crate::case::family::Family;
use crate::case::functor::{Functor, Mapper, Visitor, VisitorMut};
use crate::case::sort::Sort;
use crate::stack::{frame_bytes, grow, has_room, make_room};

/// Implements [`Shape`] from the bodies of its methods.
macro_rules! shape {
    (
        [$($generics:tt)*] $shape:ty => $of:ty, may_recurse: $may_recurse:expr,
        |$value:ident, $each:ident| { map: $map:expr, visit: $visit:expr, visit_mut: $visit_mut:expr, }
        $($more:item)?
    ) => {
        impl<$($generics)*> Shape for $shape {
            const MAY_RECURSE: bool = $may_recurse;

            type Of<F: Family> = $of;

            #[inline]
            fn map<F: Family, G: Family, M: Mapper<F, G>>($value: Self::Of<F>, $each: &mut M) -> Self::Of<G> {
                $map
            }

            #[inline]
            fn visit<'a, F: Family + 'a, V: Visitor<'a, F>>($value: &'a Self::Of<F>, $each: &mut V)
            where
                Self: 'a,
            {
                $visit
            }

            #[inline]
            fn visit_mut<F: Family, V: VisitorMut<F>>($value: &mut Self::Of<F>, $each: &mut V) {
                $visit_mut
            }

            $($more)?
        }
    };
}

/// One child, of the sort `S`.
pub struct OfSort<S>(PhantomData<S>);

shape! {
    [S: Sort] OfSort<S> => F::Of<S>, may_recurse: false, |child, each| {
        map: each.map::<S>(child),
        visit: each.visit::<S>(child),
        visit_mut: each.visit::<S>(child),
    }

    #[inline]
    fn map_list<F: Family, G: Family, M: Mapper<F, G>>(children: Vec<F::Of<S>>, mapper: &mut M) -> Vec<G::Of<S>> {
        mapper.map_list::<S>(children)
    }
}

/// A `T`, with no children in it.
pub struct Payload<T>(PhantomData<T>);

shape! {
    [T] Payload<T> => T, may_recurse: false, |_value, _each| {
        map: _value,
        visit: (),
        visit_mut: (),
    }
}

/// The fields of the case `C`.
pub struct Fields<C>(PhantomData<C>);

shape! {
    [C: Functor] Fields<C> => C::With<F>, may_recurse: false, |case, each| {
        map: C::__map(case, each),
        visit: C::__visit(case, each),
        visit_mut: C::__visit_mut(case, each),
    }
}

/// The container `C`, with items of the shape `Item`.
pub struct Inside<C, Marker, Item>(PhantomData<(C, Marker, Item)>);

impl<C: Container<Marker>, Marker, Item: Shape> Inside<C, Marker, Item> {
    /// Whether a traversal checks the stack here. A type can contain itself only behind a pointer, so a
    /// container that has no pointer needs no check.
    const CHECKS: bool = Item::MAY_RECURSE && C::__MAY_POINT;
}

/// Implements [`Shape`] for a container. `$map` is the body of `map`.
macro_rules! inside {
    ($(
        [$($generics:tt)*] $shape:ty: $container:ty as $marker:ty => $of:ty, |$items:ident, $each:ident| $map:expr;
    )*) => {$(
        shape! {
            [$($generics)* Item: Shape] $shape => $of, may_recurse: Item::MAY_RECURSE, |$items, $each| {
                map: $map,
                visit: {
                    if const { Inside::<$container, $marker, Item>::CHECKS } && !has_room(0) {
                        return make_room(0, &mut || <$container>::__visit::<Item, F, V>($items, $each));
                    }
                    <$container>::__visit::<Item, F, V>($items, $each)
                },
                visit_mut: {
                    if const { Inside::<$container, $marker, Item>::CHECKS } && !has_room(0) {
                        return make_room(0, &mut || <$container>::__visit_mut::<Item, F, V>($items, $each));
                    }
                    <$container>::__visit_mut::<Item, F, V>($items, $each)
                },
            }
        }
    )*};
}

// A real AST has hundreds of options and lists, so their `map` skips the call to `Container::__map`.
inside! {
    [C: Container<Marker>, Marker,] Inside<C, Marker, Item>: C as Marker => C::Of<Item::Of<F>>, |items, each| {
        let frame = const { frame_bytes(size_of::<Item::Of<F>>() + size_of::<Item::Of<G>>(), 0) };
        if const { Self::CHECKS } && !has_room(frame) {
            return grow(frame, || C::__map::<Item, F, G, M>(items, each));
        }
        C::__map::<Item, F, G, M>(items, each)
    };
    [] Box<Item>: Box<()> as () => Box<Item::Of<F>>, |item, each| Inside::<Box<()>, (), Item>::map(item, each);
    [] Option<Item>: Option<()> as () => Option<Item::Of<F>>, |item, each| match item {
        Some(item) => Some(Item::map(item, each)),
        None => None,
    };
    [] Vec<Item>: Vec<()> as () => Vec<Item::Of<F>>, |items, each| Item::map_list(items, each);
}

macro_rules! tuple_shapes {
    ($(($($item:ident $index:tt),*))*) => {$(
        shape! {
            [$($item: Shape),*] ($($item,)*) => ($($item::Of<F>,)*),
            may_recurse: $($item::MAY_RECURSE)||*, |tuple, each| {
                map: ($($item::map(tuple.$index, each),)*),
                visit: { $($item::visit(&tuple.$index, each);)* },
                visit_mut: { $($item::visit_mut(&mut tuple.$index, each);)* },
            }
        }
    )*};
}

tuple_shapes! {
    (T0 0)
    (T0 0, T1 1)
    (T0 0, T1 1, T2 2)
    (T0 0, T1 1, T2 2, T3 3)
    (T0 0, T1 1, T2 2, T3 3, T4 4)
    (T0 0, T1 1, T2 2, T3 3, T4 4, T5 5)
    (T0 0, T1 1, T2 2, T3 3, T4 4, T5 5, T6 6)
    (T0 0, T1 1, T2 2, T3 3, T4 4, T5 5, T6 6, T7 7)
}
