//! Collections that can hold children.

use alloc::boxed::Box;
use alloc::collections::{BTreeMap, VecDeque};
use alloc::vec::Vec;
use core::marker::PhantomData;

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
}

macro_rules! containers {
    ($(
        $(#[$attribute:meta])*
        [$($generics:tt)*] $container:ty => $of:ty {
            |$items:ident, $f:ident| $try_map:expr, $iter:expr, $iter_mut:expr
        }
    )*) => {$(
        $(#[$attribute])*
        impl<T, $($generics)*> Container for $container {
            type Item = T;
            type Of<U> = $of;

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
        }
    )*};
}

containers! {
    [] Option<T> => Option<U> {
        |items, f| items.map(f).transpose(), items.iter(), items.iter_mut()
    }
    [Failure] Result<T, Failure> => Result<U, Failure> {
        |item, f| item.map_or_else(|failure| Ok(Err(failure)), |item| f(item).map(Ok)), item.iter(), item.iter_mut()
    }
    [] Box<T> => Box<U> {
        |item, f| f(*item).map(Box::new), core::iter::once(&**item), core::iter::once(&mut **item)
    }
    [] Vec<T> => Vec<U> {
        |items, f| items.into_iter().map(f).collect(), items.iter(), items.iter_mut()
    }
    [] VecDeque<T> => VecDeque<U> {
        |items, f| items.into_iter().map(f).collect(), items.iter(), items.iter_mut()
    }
    [] Box<[T]> => Box<[U]> {
        |items, f| items.into_iter().map(f).collect(), items.iter(), items.iter_mut()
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
