//! For build time and speed only: a pass from `L` to `L` changes no type, so it can leave the nodes that it
//! carries where they are.
//!
//! The walk over those nodes calls the pass through `dyn`. So it is compiled once for a language, however
//! many passes that language has.

use core::cell::Cell;
use core::marker::PhantomData;
use core::mem;

use super::{Drive, Travel};
use crate::case::functor::VisitorMut;
use crate::case::sort::Sort;
use crate::case::sort_set::{CopyFamily, ForAnySort, SortSet};
use crate::children::Shape;
use crate::language::{Language, SortsOf};
use crate::stack::{has_room, make_room};
use crate::term::{Fix, Terms};

pub struct InPlace;

impl<X, L: Language, Handled> Travel<X, L, L, Handled> for InPlace {
    #[inline]
    fn carry<S: Sort, D: Drive<L, L>>(mut term: Fix<L, S>, driver: &mut D) -> Fix<L, S> {
        InPlaceWalk(driver).children(&mut term);
        term
    }

    #[inline]
    fn each<Sh: Shape, D: Drive<L, L>>(
        mut value: Sh::Of<Terms<L>>,
        driver: &mut D,
    ) -> Sh::Of<Terms<L>> {
        Sh::visit_mut(&mut value, &mut InPlaceWalk(driver));
        value
    }
}

/// References to the places that hold terms. They are `&Cell` and not `&mut`, because `SortSet::Any`, which
/// erases the sort, needs a `Copy` value.
struct Places<'a, L>(PhantomData<&'a L>);

impl<'a, L: Language> CopyFamily for Places<'a, L> {
    type Of<S: Sort> = &'a Cell<Fix<L, S>>;
}

type AnyTerm<'a, L> = <SortsOf<L> as SortSet>::Any<Places<'a, L>>;

trait Taker<L: Language> {
    /// Translates the term in its place and returns `true`. If the pass would only carry the term, this
    /// returns `false`, and the walk goes on to its children.
    fn takes<'a>(&mut self, term: AnyTerm<'a, L>) -> bool
    where
        L: 'a;
}

impl<L: Language, D: Drive<L, L>> Taker<L> for D {
    fn takes<'a>(&mut self, term: AnyTerm<'a, L>) -> bool
    where
        L: 'a,
    {
        SortsOf::<L>::recover::<Places<'a, L>, _>(term, Offer(self, PhantomData))
    }
}

struct Offer<'d, D, L>(&'d mut D, PhantomData<L>);

impl<'a, L: Language + 'a, D: Drive<L, L>> ForAnySort<Places<'a, L>> for Offer<'_, D, L> {
    type Output = bool;

    #[inline]
    fn call<S: Sort>(self, place: &'a Cell<Fix<L, S>>) -> bool {
        // A hole holds the term's place meanwhile. After a failure or a panic it stays there, and the whole
        // tree is dropped.
        let term = place.replace(Fix::HOLE);
        let is_taken = !self.0.only_carries(&term);
        mem::forget(place.replace(if is_taken { self.0.map(term) } else { term }));
        is_taken
    }
}

struct InPlaceWalk<'d, L>(&'d mut (dyn Taker<L> + 'd));

impl<L: Language> InPlaceWalk<'_, L> {
    #[inline(never)]
    fn children<S: Sort>(&mut self, term: &mut Fix<L, S>) {
        if has_room(0) {
            term.visit_children_mut(self);
        } else {
            make_room(0, &mut || self.children(term));
        }
    }
}

impl<L: Language> VisitorMut<Terms<L>> for InPlaceWalk<'_, L> {
    #[inline(never)]
    fn visit<S: Sort>(&mut self, term: &mut Fix<L, S>) {
        let place = SortsOf::<L>::erase::<Places<'_, L>, S>(Cell::from_mut(term));
        if !self.0.takes(place) {
            self.children(term);
        }
    }
}
