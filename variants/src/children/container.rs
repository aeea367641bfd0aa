//! Collections that can hold children.

use alloc::boxed::Box;
use alloc::collections::{BTreeMap, VecDeque};
use alloc::vec::Vec;
use core::marker::PhantomData;

use super::Shape;
use crate::case::family::Family;
use crate::case::functor::{Mapper, Visitor, VisitorMut};
use crate::pointer::Spare;

/// A collection whose items may be, or hold, children.
///
/// The library covers `Option`, `Box`, `Vec`, `VecDeque`, boxed slices, arrays, the `Ok` of a
/// `Result`, and the values of `BTreeMap` and `HashMap`. For a struct or an enum of your own, derive
/// [`Traverse`](macro@crate::Traverse) instead.
///
/// To teach it a collection from another crate, give `Marker` a type of your own. That satisfies
/// the orphan rule, and the marker is inferred wherever the collection is used. All three methods
/// must go through every item, in the same order.
///
/// ```
/// # use variants::{prelude::*, Container};
/// use std::collections::LinkedList;
///
/// struct Mine;
///
/// impl<T> Container<Mine> for LinkedList<T> {
///     type Item = T;
///     type Of<U> = LinkedList<U>;
///
///     fn try_map<A, B, E>(
///         items: LinkedList<A>,
///         f: impl FnMut(A) -> Result<B, E>,
///     ) -> Result<LinkedList<B>, E> {
///         items.into_iter().map(f).collect()
///     }
///
///     fn items<'a, A: 'a>(items: &'a LinkedList<A>) -> impl Iterator<Item = &'a A> {
///         items.iter()
///     }
///
///     fn items_mut<'a, A: 'a>(items: &'a mut LinkedList<A>) -> impl Iterator<Item = &'a mut A> {
///         items.iter_mut()
///     }
/// }
///
/// #[variant]
/// struct List<E>(LinkedList<E>);
///
/// let nested: Fix<List> = inj(List([inj(List([].into()))].into()));
/// assert_eq!(nested.children().count(), 1);
/// ```
pub trait Container<Marker = ()> {
    /// What this collection holds.
    type Item;
    /// The same collection, holding `U`.
    type Of<U>;

    /// Replaces each item.
    ///
    /// # Errors
    ///
    /// The first error of `f`, which is not called again.
    fn try_map<A, B, E>(
        items: Self::Of<A>,
        f: impl FnMut(A) -> Result<B, E>,
    ) -> Result<Self::Of<B>, E>;

    /// Borrows each item.
    fn items<'a, A: 'a>(items: &'a Self::Of<A>) -> impl Iterator<Item = &'a A>
    where
        Self: 'a;

    /// Borrows each item mutably.
    fn items_mut<'a, A: 'a>(items: &'a mut Self::Of<A>) -> impl Iterator<Item = &'a mut A>
    where
        Self: 'a;

    #[doc(hidden)]
    const __MAY_POINT: bool = true;

    #[doc(hidden)]
    #[inline]
    fn __map<Item: Shape, F: Family, G: Family, M: Mapper<F, G>>(
        items: Self::Of<Item::Of<F>>,
        mapper: &mut M,
    ) -> Self::Of<Item::Of<G>> {
        let each = |item| Ok::<_, core::convert::Infallible>(Item::map(item, mapper));
        let Ok(items) = Self::try_map(items, each);
        items
    }

    #[doc(hidden)]
    #[inline]
    fn __visit<'a, Item: Shape + 'a, F: Family + 'a, V: Visitor<'a, F>>(
        items: &'a Self::Of<Item::Of<F>>,
        visitor: &mut V,
    ) where
        Self: 'a,
    {
        for item in Self::items(items) {
            Item::visit(item, visitor);
        }
    }

    #[doc(hidden)]
    #[inline]
    fn __visit_mut<Item: Shape, F: Family, V: VisitorMut<F>>(
        items: &mut Self::Of<Item::Of<F>>,
        visitor: &mut V,
    ) {
        for item in Self::items_mut(items) {
            Item::visit_mut(item, visitor);
        }
    }
}

macro_rules! containers {
    ($(
        $(#[$attribute:meta])*
        [$($generics:tt)*] $container:ty => $of:ty {
            |$items:ident, $f:ident| $try_map:expr, $iter:expr, $iter_mut:expr
            $(; map |$mapper:ident| $map:expr)?
            $(; visit |$each:ident| $visit:expr)?
            $(; may_point: $may_point:literal)?
        }
    )*) => {$(
        $(#[$attribute])*
        impl<T, $($generics)*> Container for $container {
            type Item = T;
            type Of<U> = $of;

            $(const __MAY_POINT: bool = $may_point;)?

            #[inline]
            fn try_map<A, B, E>(
                $items: Self::Of<A>,
                #[allow(unused_mut)] mut $f: impl FnMut(A) -> Result<B, E>,
            ) -> Result<Self::Of<B>, E> {
                $try_map
            }

            #[inline]
            fn items<'a, A: 'a>($items: &'a Self::Of<A>) -> impl Iterator<Item = &'a A>
            where
                Self: 'a,
            {
                $iter
            }

            #[inline]
            fn items_mut<'a, A: 'a>($items: &'a mut Self::Of<A>) -> impl Iterator<Item = &'a mut A>
            where
                Self: 'a,
            {
                $iter_mut
            }

            // These replace the default methods, whose iterator adapters would be most of what a pass has to compile.
            $(#[inline]
            fn __map<Item: Shape, F: Family, G: Family, M: Mapper<F, G>>(
                $items: Self::Of<Item::Of<F>>,
                $mapper: &mut M,
            ) -> Self::Of<Item::Of<G>> {
                $map
            })?

            $(#[inline]
            fn __visit<'a, Item: Shape + 'a, F: Family + 'a, V: Visitor<'a, F>>(
                $items: &'a Self::Of<Item::Of<F>>,
                visitor: &mut V,
            ) where
                Self: 'a,
            {
                macro_rules! $each {
                    (items $slice:expr) => { &**$slice };
                    ($item:expr) => { Item::visit($item, visitor) };
                }
                $visit
            }

            #[inline]
            fn __visit_mut<Item: Shape, F: Family, V: VisitorMut<F>>(
                $items: &mut Self::Of<Item::Of<F>>,
                visitor: &mut V,
            ) {
                macro_rules! $each {
                    (items $slice:expr) => { &mut **$slice };
                    ($item:expr) => { Item::visit_mut($item, visitor) };
                }
                $visit
            })?
        }
    )*};
}

containers! {
    [] Option<T> => Option<U> {
        |items, f| items.map(f).transpose(), items.iter(), items.iter_mut();
        map |mapper| match items {
            Some(item) => Some(Item::map(item, mapper)),
            None => None,
        };
        visit |each| if let Some(item) = items {
            each!(item);
        };
        may_point: false
    }
    [Failure] Result<T, Failure> => Result<U, Failure> {
        |item, f| item.map_or_else(|failure| Ok(Err(failure)), |item| f(item).map(Ok)), item.iter(), item.iter_mut()
    }
    [] Box<T> => Box<U> {
        |item, f| f(*item).map(Box::new), core::iter::once(&**item), core::iter::once(&mut **item);
        map |mapper| {
            let (item, spare) = Spare::split(item);
            spare.refill(Item::map(item, mapper))
        };
        visit |each| each!(each!(items item))
    }
    [] Vec<T> => Vec<U> {
        |items, f| items.into_iter().map(f).collect(), items.iter(), items.iter_mut();
        map |mapper| Item::map_list(items, mapper);
        visit |each| {
            let mut rest = each!(items items);
            while let [item, later @ ..] = rest {
                each!(item);
                rest = later;
            }
        }
    }
    [] VecDeque<T> => VecDeque<U> {
        |items, f| items.into_iter().map(f).collect(), items.iter(), items.iter_mut();
        map |mapper| Item::map_list(items.into(), mapper).into()
    }
    [] Box<[T]> => Box<[U]> {
        |items, f| items.into_iter().map(f).collect(), items.iter(), items.iter_mut();
        map |mapper| Item::map_list(items.into_vec(), mapper).into_boxed_slice()
    }
    [const N: usize] [T; N] => [U; N] {
        |items, f| try_map_array(items, f), items.iter(), items.iter_mut()
    }
    [] PhantomData<T> => PhantomData<U> {
        |_items, _f| Ok(PhantomData), core::iter::empty(), core::iter::empty()
    }
    [K: Ord] BTreeMap<K, T> => BTreeMap<K, U> {
        |map, f| map.into_iter().map(|(key, value)| Ok((key, f(value)?))).collect(),
        map.values(),
        map.values_mut()
    }
    #[cfg(feature = "std")]
    [K: Eq + core::hash::Hash, H: core::hash::BuildHasher + Clone]
    std::collections::HashMap<K, T, H> => std::collections::HashMap<K, U, H> {
        |map, f| {
            let mut mapped = Self::Of::with_capacity_and_hasher(map.len(), map.hasher().clone());
            for (key, value) in map {
                mapped.insert(key, f(value)?);
            }
            Ok(mapped)
        },
        map.values(),
        map.values_mut()
    }
}

// `array::try_map` is not stable.
fn try_map_array<A, B, E, const N: usize>(
    items: [A; N],
    mut f: impl FnMut(A) -> Result<B, E>,
) -> Result<[B; N], E> {
    let mut failure = None;
    let mapped = items.map(|item| match failure {
        None => f(item).map_err(|error| failure = Some(error)).ok(),
        Some(_) => None,
    });
    match failure {
        None => Ok(mapped.map(|item| item.expect("no item failed"))),
        Some(error) => Err(error),
    }
}
