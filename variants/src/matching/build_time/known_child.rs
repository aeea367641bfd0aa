//! For build time only: the step into a term of a known language, which is what most steps are.
//!
//! `InTerm` would serve too. But its bounds mention lifetimes, so rustc proves them again at each use,
//! and it compiles twice as many functions for each case.

use crate::case::Case;
use crate::case::sort::Sort;
use crate::language::has::Has;
use crate::language::locate::PathIn;
use crate::language::{Language, RowOf, Whole};
use crate::matching::nested::FieldStep;
use crate::matching::nested::guard::known;
use crate::matching::widen::Concrete;
use crate::row::Row;
use crate::row::path::Path;
use crate::term::{Fix, Terms};
use crate::type_level::access::Exclusive;
use crate::type_level::bool::Yes;
use crate::type_level::never::ruled_out;

/// A `Fix<L, S>` whose language is known, or a reference to one.
pub trait IsChild<L, S> {}

impl<L: Language, S: Sort> IsChild<L, S> for Fix<L, S> where Whole<L>: Concrete {}
impl<L: Language, S: Sort> IsChild<L, S> for &Fix<L, S> where Whole<L>: Concrete {}
impl<L: Language, S: Sort> IsChild<L, S> for &mut Fix<L, S> where Whole<L>: Concrete {}

/// A `Fix<L, S>` may hold the case `Self`. This trait has no associated types, so rustc proves it once and
/// caches the result.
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
        // After this test the optimizer drops the code for every other case, and inlines what is left.
        let Some(_) = Self::get(&term) else {
            ruled_out()
        };
        // The box is freed, and the count of live terms lowered, only after the `match`. If that came
        // first, the optimizer would forget which case the test above has found.
        let (stored, _counted) = term.into_bare_box();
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

impl<L, S, V> FieldStep for InChild<L, S, V> {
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
    /// Generated code passes a reference to the field, which deref coercion turns into a `&Fix`.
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
    // These double references arise as the fields of a borrowed tuple of references.
    ['a] &&'a Fix<L, S> => &'a V, |term| known(V::get(term));
    ['a] &mut &'a Fix<L, S> => &'a V, |term| known(V::get(term));
    ['a] &'a &mut Fix<L, S> => &'a V, |term| known(V::get(term));
    ['a] &'a mut &mut Fix<L, S> => &'a mut V, |term| known(V::get_mut(term));
}
