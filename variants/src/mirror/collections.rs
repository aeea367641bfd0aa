//! The ways of collections and tuples.

use alloc::collections::{BTreeMap, VecDeque};
use alloc::vec::Vec;
use core::convert::Infallible;
use core::marker::PhantomData;

use super::depth::Depth;
use super::{EachItem, FromBorrowed, FromOwned, IntoPlain, Outer};
use crate::children::container::Container;
use crate::language::Language;

/// Implements the three conversions for a collection of `P` and the same collection of `M`. The first
/// expression maps an owned collection through `$f`, and the second a borrowed one. The bounds in brackets
/// are for the second only.
macro_rules! collections {
    ($(
        $(#[$attribute:meta])*
        [$($generics:tt)*] $plain:ty => $mirror:ty [$($cloned:ident)?], |$items:ident, $f:ident| $owned:expr, $borrowed:expr;
    )*) => {$(
        $(#[$attribute])*
        const _: () = {
            #[diagnostic::do_not_recommend]
            impl<W: FromOwned<P, M>, P, M, $($generics)*> FromOwned<$plain, $mirror> for EachItem<W> {
                #[inline]
                fn from_owned($items: $plain) -> $mirror {
                    let $f = W::from_owned;
                    $owned
                }
            }

            #[diagnostic::do_not_recommend]
            impl<W: FromBorrowed<P, M>, P, M, $($generics)*> FromBorrowed<$plain, $mirror> for EachItem<W>
            where
                $($cloned: Clone)?
            {
                #[inline]
                fn from_borrowed($items: &$plain, depth: &mut Depth) -> $mirror {
                    #[allow(unused_mut)]
                    let mut $f = |item: &P| W::from_borrowed(item, depth);
                    $borrowed
                }
            }

            #[diagnostic::do_not_recommend]
            impl<W: IntoPlain<M, P, R>, P, M, R: Language, $($generics)*> IntoPlain<$mirror, $plain, R> for EachItem<W> {
                #[inline]
                fn into_plain($items: $mirror, outer: Outer<'_, R>) -> $plain {
                    let $f = |item| W::into_plain(item, outer);
                    $owned
                }
            }
        };
    )*};
}

collections! {
    [] Option<P> => Option<M> [], |item, f| item.map(f), item.as_ref().map(f);
    [] Vec<P> => Vec<M> [], |items, f| map_list(items, f), items.iter().map(f).collect();
    [] VecDeque<P> => VecDeque<M> [], |items, f| map_list(items, f).into(), items.iter().map(f).collect();
    [const N: usize] [P; N] => [M; N] [], |items, f| items.map(f), items.each_ref().map(f);
    [] PhantomData<P> => PhantomData<M> [], |_items, _f| PhantomData, PhantomData;
    [E] Result<P, E> => Result<M, E> [E], |item, f| item.map(f), item.as_ref().map(f).map_err(E::clone);
    [K: Ord] BTreeMap<K, P> => BTreeMap<K, M> [K], |map, f|
        map.into_iter().map(|(key, value)| (key, f(value))).collect(),
        map.iter().map(|(key, value)| (key.clone(), f(value))).collect();
    #[cfg(feature = "std")]
    [K: Eq + core::hash::Hash, H: core::hash::BuildHasher + Clone]
    std::collections::HashMap<K, P, H> => std::collections::HashMap<K, M, H> [K], |map, f| {
        let mut mapped = std::collections::HashMap::with_hasher(map.hasher().clone());
        mapped.extend(map.into_iter().map(|(key, value)| (key, f(value))));
        mapped
    }, {
        let mut mapped = std::collections::HashMap::with_hasher(map.hasher().clone());
        mapped.extend(map.iter().map(|(key, value)| (key.clone(), f(value))));
        mapped
    };
}

/// `collect` would keep the old buffer, which for a list of a parser's wide nodes is many times too large.
#[inline]
pub(super) fn map_list<I: IntoIterator, B>(items: I, f: impl Fn(I::Item) -> B) -> Vec<B> {
    let items = items.into_iter();
    let mut mapped = Vec::with_capacity(items.size_hint().0);
    mapped.extend(items.map(f));
    mapped
}

/// The way of a user's [`Container`]. rustc infers `Types`, which are its marker and the two types of item.
pub struct InContainer<W, Types>(PhantomData<(W, Types)>);

#[diagnostic::do_not_recommend]
impl<W: FromOwned<A, B>, P, M, Marker, A, B> FromOwned<P, M> for InContainer<W, (Marker, A, B)>
where
    P: Container<Marker, Item = A, Of<A> = P> + Container<Marker, Of<B> = M>,
    M: Container<Marker, Item = B>,
{
    fn from_owned(plain: P) -> M {
        let Ok(mirror) = P::try_map::<A, B, Infallible>(plain, |item| Ok(W::from_owned(item)));
        mirror
    }
}

#[diagnostic::do_not_recommend]
impl<W: IntoPlain<B, A, R>, M, P, R: Language, Marker, A, B> IntoPlain<M, P, R>
    for InContainer<W, (Marker, A, B)>
where
    P: Container<Marker, Item = A, Of<A> = P> + Container<Marker, Of<B> = M>,
    M: Container<Marker, Item = B>,
{
    fn into_plain(mirror: M, outer: Outer<'_, R>) -> P {
        let each = |item| Ok(W::into_plain(item, outer));
        let Ok(plain) = P::try_map::<B, A, Infallible>(mirror, each);
        plain
    }
}

/// The way of a `Vec` in a field marked `#[collect]`, where the parser has some other collection.
pub struct Collected<W>(PhantomData<W>);

#[diagnostic::do_not_recommend]
impl<W: FromOwned<P::Item, M>, P: IntoIterator, M> FromOwned<P, Vec<M>> for Collected<W> {
    fn from_owned(plain: P) -> Vec<M> {
        map_list(plain, W::from_owned)
    }
}

#[diagnostic::do_not_recommend]
impl<W, P: LendsItems<W, M>, M> FromBorrowed<P, Vec<M>> for Collected<W> {
    fn from_borrowed(plain: &P, depth: &mut Depth) -> Vec<M> {
        plain.copy_items(depth)
    }
}

/// A trait of its own, since rustc cannot prove the bound below before it has inferred `Self`.
pub trait LendsItems<W, M> {
    fn copy_items(&self, depth: &mut Depth) -> Vec<M>;
}

impl<W, P, M> LendsItems<W, M> for P
where
    for<'a> &'a P: IntoIterator<Item: LentItem<W, M>>,
{
    fn copy_items(&self, depth: &mut Depth) -> Vec<M> {
        self.into_iter().map(|item| item.copy(depth)).collect()
    }
}

/// An item of a borrowed collection: a reference, or the two references that a map gives.
pub trait LentItem<W, M> {
    fn copy(self, depth: &mut Depth) -> M;
}

impl<W: FromBorrowed<P, M>, P, M> LentItem<W, M> for &P {
    fn copy(self, depth: &mut Depth) -> M {
        W::from_borrowed(self, depth)
    }
}

impl<WK: FromBorrowed<K, MK>, W: FromBorrowed<P, M>, K, MK, P, M> LentItem<(WK, W), (MK, M)>
    for (&K, &P)
{
    fn copy(self, depth: &mut Depth) -> (MK, M) {
        (
            WK::from_borrowed(self.0, depth),
            W::from_borrowed(self.1, depth),
        )
    }
}

#[diagnostic::do_not_recommend]
impl<W, M, P, R: Language> IntoPlain<Vec<M>, P, R> for Collected<W>
where
    P: IntoIterator + FromIterator<P::Item>,
    W: IntoPlain<M, P::Item, R>,
{
    fn into_plain(mirror: Vec<M>, outer: Outer<'_, R>) -> P {
        let each = |item| W::into_plain(item, outer);
        mirror.into_iter().map(each).collect()
    }
}

/// A tuple of ways is the way of a tuple.
macro_rules! tuples {
    ([$(($way:ident $plain:ident $mirror:ident $index:tt))+] $($next:tt $($rest:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<$($way: FromOwned<$plain, $mirror>, $plain, $mirror),+> FromOwned<($($plain,)+), ($($mirror,)+)>
            for ($($way,)+)
        {
            #[inline]
            fn from_owned(plain: ($($plain,)+)) -> ($($mirror,)+) {
                ($($way::from_owned(plain.$index),)+)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($way: FromBorrowed<$plain, $mirror>, $plain, $mirror),+> FromBorrowed<($($plain,)+), ($($mirror,)+)>
            for ($($way,)+)
        {
            #[inline]
            fn from_borrowed(plain: &($($plain,)+), depth: &mut Depth) -> ($($mirror,)+) {
                ($($way::from_borrowed(&plain.$index, depth),)+)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<R: Language, $($way: IntoPlain<$mirror, $plain, R>, $plain, $mirror),+>
            IntoPlain<($($mirror,)+), ($($plain,)+), R> for ($($way,)+)
        {
            #[inline]
            fn into_plain(mirror: ($($mirror,)+), outer: Outer<'_, R>) -> ($($plain,)+) {
                ($($way::into_plain(mirror.$index, outer),)+)
            }
        }

        tuples!(@more [$(($way $plain $mirror $index))+] $($next $($rest)*)?);
    };
    (@more $done:tt) => {};
    (@more [$($done:tt)+] $next:tt $($rest:tt)*) => { tuples!([$($done)+ $next] $($rest)*); };
}

tuples! {
    [(W0 P0 M0 0)] (W1 P1 M1 1) (W2 P2 M2 2) (W3 P3 M3 3) (W4 P4 M4 4) (W5 P5 M5 5) (W6 P6 M6 6) (W7 P7 M7 7)
}
