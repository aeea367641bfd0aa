//! A pass from `L` to `L` changes no type, so it moves nothing that it leaves alone. The walk sees
//! the pass behind `dyn`, and so is compiled once for a language, however many passes it has.

use core::marker::PhantomData;
use core::mem;

use super::driver::{Drive, Travel};
use crate::children::shape::Shape;
use crate::language::{Language, SortsOf};
use crate::row::case::VisitorMut;
use crate::row::identity::sort::Sort;
use crate::row::identity::sort_set::{ForAnySort, SortSet};
use crate::stack::{has_room, make_room};
use crate::term::{Fix, MutRefs, Terms};

pub struct InPlace;

impl<X, L: Language, Handled> Travel<X, L, L, Handled> for InPlace {
    #[inline]
    fn carry<S: Sort, D: Drive<L, L>>(mut term: Fix<L, S>, driver: &mut D) -> Fix<L, S> {
        Walker(driver).children(&mut term);
        term
    }

    #[inline]
    fn each<Sh: Shape, D: Drive<L, L>>(
        mut value: Sh::Of<Terms<L>>,
        driver: &mut D,
    ) -> Sh::Of<Terms<L>> {
        Sh::visit_mut(&mut value, &mut Walker(driver));
        value
    }
}

type AnyTerm<'a, L> = <SortsOf<L> as SortSet>::Any<MutRefs<'a, L>>;

trait Taker<L: Language> {
    /// Translates the term, unless the pass only carries it.
    fn takes<'a>(&mut self, term: AnyTerm<'a, L>) -> bool
    where
        L: 'a;
}

impl<L: Language, D: Drive<L, L>> Taker<L> for D {
    fn takes<'a>(&mut self, term: AnyTerm<'a, L>) -> bool
    where
        L: 'a,
    {
        SortsOf::<L>::recover::<MutRefs<'a, L>, _>(term, Offer(self, PhantomData))
    }
}

struct Offer<'d, D, L>(&'d mut D, PhantomData<L>);

impl<'a, L: Language + 'a, D: Drive<L, L>> ForAnySort<MutRefs<'a, L>> for Offer<'_, D, L> {
    type Output = bool;

    #[inline]
    fn call<S: Sort>(self, place: &'a mut Fix<L, S>) -> bool {
        let is_taken = !self.0.only_carries(place);
        if is_taken {
            // After a failure or a panic the hole stays, and the whole tree is dropped.
            let term = mem::replace(place, Fix::HOLE);
            *place = self.0.map(term);
        }
        is_taken
    }
}

struct Walker<'d, L>(&'d mut (dyn Taker<L> + 'd));

impl<L: Language> Walker<'_, L> {
    #[inline(never)]
    fn children<S: Sort>(&mut self, term: &mut Fix<L, S>) {
        if has_room(0) {
            term.visit_children_mut(self);
        } else {
            make_room(0, &mut || self.children(term));
        }
    }
}

impl<L: Language> VisitorMut<Terms<L>> for Walker<'_, L> {
    #[inline(never)]
    fn visit<S: Sort>(&mut self, term: &mut Fix<L, S>) {
        if !self.0.takes(SortsOf::<L>::erase::<MutRefs<'_, L>, S>(term)) {
            self.children(term);
        }
    }
}
