//! One way through the tree.

use core::mem;

use super::{Rules, Step};
use crate::language::Language;
use crate::row::case::VisitorMut;
use crate::row::identity::choice::Bool;
use crate::row::identity::sort::Sort;
use crate::stack::with_frame;
use crate::term::{Fix, Terms};

pub(super) struct Sweep<S, F, E> {
    rules: Rules<S>,
    rule: F,
    most_rewrites: usize,
    pub(super) rewrites: usize,
    pub(super) interruption: Option<Interruption<E>>,
}

pub(super) enum Interruption<E> {
    /// The tree has a hole, and must be dropped.
    Failed(E),
    Limit,
}

impl<S: Sort, F, E> Sweep<S, F, E> {
    pub(super) fn new(rules: Rules<S>, rule: F, most_rewrites: usize) -> Self {
        Self {
            rules,
            rule,
            most_rewrites,
            rewrites: 0,
            interruption: None,
        }
    }

    #[inline]
    fn rewrite<L: Language, Own: Sort>(&mut self, place: &mut Fix<L, Own>)
    where
        F: FnMut(Fix<L, S>) -> Result<Step<Fix<L, S>>, E>,
    {
        let Some(place) = place.of_sort_mut::<S>() else {
            return;
        };
        while self.interruption.is_none() {
            let annotation = place.annotation().cloned();
            let origin = place.origin(annotation);
            let step = match (self.rule)(mem::replace(place, Fix::HOLE)) {
                Ok(step) => step,
                Err(error) => return self.interruption = Some(Interruption::Failed(error)),
            };
            let is_changed = step.is_changed();
            // What was there is the hole.
            mem::forget(mem::replace(place, step.into_inner()));
            if !is_changed {
                return;
            }
            if origin.is_old {
                L::IsAnnotated::then(|| place.settle(&mut || origin.annotation.clone()));
            }
            self.rewrites += 1;
            if self.rewrites > self.most_rewrites {
                self.interruption = Some(Interruption::Limit);
            } else if !self.rules.until_settled {
                return;
            }
        }
    }
}

impl<L: Language, S: Sort, F, E> VisitorMut<Terms<L>> for Sweep<S, F, E>
where
    F: FnMut(Fix<L, S>) -> Result<Step<Fix<L, S>>, E>,
{
    fn visit<Own: Sort>(&mut self, term: &mut Fix<L, Own>) {
        with_frame::<Terms<L>, _>(|| {
            if self.rules.parents_first {
                self.rewrite(term);
            }
            if self.interruption.is_none() {
                term.visit_children_mut(self);
            }
            if !self.rules.parents_first {
                self.rewrite(term);
            }
        });
    }
}
