//! For build time only: the step into a term of a known language, which is what most steps are.
//!
//! [`InTerm`](super::step::InTerm) would serve too. But its bounds mention lifetimes, so rustc proves
//! them again at each use, and it compiles twice as many functions for each case.

use super::guard::known;
use super::step::{Step, inferable};
use super::upper::Concrete;
use crate::language::bounds::Has;
use crate::language::locate::PathIn;
use crate::language::{Language, RowOf, Whole};
use crate::row::Row;
use crate::row::access::Exclusive;
use crate::row::case::Case;
use crate::row::identity::choice::{Yes, ruled_out};
use crate::row::identity::sort::Sort;
use crate::row::witness::Path;
use crate::term::{Fix, Terms};

/// A `Fix<L, S>` whose language is known, or a reference to one.
pub trait IsChild<L, S> {}

impl<L: Language, S: Sort> IsChild<L, S> for Fix<L, S> where Whole<L>: Concrete {}
impl<L: Language, S: Sort> IsChild<L, S> for &Fix<L, S> where Whole<L>: Concrete {}
impl<L: Language, S: Sort> IsChild<L, S> for &mut Fix<L, S> where Whole<L>: Concrete {}

/// A term of `L` and `S` may hold this case. The bound has no associated types, so rustc proves it once.
pub trait HeldBy<L: Language, S: Sort>: Sized {
    fn get(term: &Fix<L, S>) -> Option<&Self>;
    fn get_mut(term: &mut Fix<L, S>) -> Option<&mut Self>;
    /// The caller knows that the term holds this case.
    fn take(term: Fix<L, S>) -> Self;
}

impl<V, L: Has<V::Bare>, S: Sort> HeldBy<L, S> for V
where
    V: Case<Sort = S, Bare: Case<With<Terms<L>> = V>>,
{
    #[inline]
    fn get(term: &Fix<L, S>) -> Option<&V> {
        PathIn::<L, V::Bare>::get::<Terms<L>>(term.node())
    }

    #[inline]
    fn get_mut(term: &mut Fix<L, S>) -> Option<&mut V> {
        PathIn::<L, V::Bare>::project::<Exclusive, Terms<L>>(RowOf::<L, S>::view_mut(term.edit()))
            .ok()
    }

    #[inline]
    fn take(term: Fix<L, S>) -> V {
        // The box is freed last, so that the optimizer still knows which case it holds.
        let stored = term.into_bare_box();
        match PathIn::<L, V::Bare>::take::<Terms<L>>(stored.node) {
            Some(case) => case,
            None => ruled_out(),
        }
    }
}

inferable!(
    /// The step into a `Fix<L, S>` that holds the case `V`.
    InChild<L, S, V>
);

impl<L, S, V> Step for InChild<L, S, V> {
    type IsNested = Yes;
}

impl<L, S, V> InChild<L, S, V> {
    pub fn __step(self) -> Self {
        self
    }

    pub fn __sample<'a>(self) -> &'a V {
        ruled_out()
    }
}

impl<L: Language, S: Sort, V: HeldBy<L, S>> InChild<L, S, V> {
    /// The caller coerces its field to a `&Fix`.
    #[inline]
    pub fn __peek(self, term: &Fix<L, S>) -> Option<&V> {
        V::get(term)
    }

    /// The caller knows that the term holds a `V`.
    #[inline]
    pub fn __open<B: Opens<L, S, V>>(self, term: B) -> B::Opened {
        term.open()
    }
}

pub trait Opens<L: Language, S: Sort, V> {
    type Opened;

    fn open(self) -> Self::Opened
    where
        V: HeldBy<L, S>;
}

macro_rules! opens {
    ($([$($lifetime:lifetime)?] $term:ty => $opened:ty, |$it:ident| $open:expr;)*) => {$(
        impl<$($lifetime,)? L: Language, S: Sort, V $(: $lifetime)?> Opens<L, S, V> for $term {
            type Opened = $opened;

            #[inline]
            fn open(self) -> $opened
            where
                V: HeldBy<L, S>,
            {
                let $it = self;
                $open
            }
        }
    )*};
}

opens! {
    [] Fix<L, S> => V, |term| V::take(term);
    ['a] &'a Fix<L, S> => &'a V, |term| known(V::get(term));
    ['a] &'a mut Fix<L, S> => &'a mut V, |term| known(V::get_mut(term));
    // The fields of a borrowed tuple of references.
    ['a] &&'a Fix<L, S> => &'a V, |term| known(V::get(term));
    ['a] &mut &'a Fix<L, S> => &'a V, |term| known(V::get(term));
    ['a] &'a &mut Fix<L, S> => &'a V, |term| known(V::get(term));
    ['a] &'a mut &mut Fix<L, S> => &'a mut V, |term| known(V::get_mut(term));
}
