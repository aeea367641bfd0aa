//! A sweep: one traversal of the tree that applies the rule.

use core::marker::PhantomData;
use core::mem;

use super::limits::Limits;
use super::outcome::{Limit, Step};
use crate::case::functor::{Mapper, Visitor, VisitorMut};
use crate::case::sort::Sort;
use crate::language::Language;
use crate::pointer::census;
use crate::stack::{recurse_with_frame, with_stack};
use crate::term::settle::Settling;
use crate::term::{Fix, Terms};
use crate::type_level::bool::Bool;

/// Applies the rule `F` to the terms of the sort `S`.
pub(super) struct Sweep<L: Language, S, F, E> {
    rule: F,
    /// What `map` does with its term.
    task: Task,
    until_settled: bool,
    /// Whether a rewrite needs `after_rewrite`, to check a limit or to apply the rule again. If not, it is
    /// only counted.
    is_watched: bool,
    pub(super) limits: Limits,
    pub(super) rewrites: usize,
    pub(super) interruption: Option<Interruption<E>>,
    pub(super) growth: census::Growth,
    /// A copy of the annotation of the term that the rule is working on. It is made beforehand, since the rule owns
    /// the term and may drop it or keep it. One field serves all terms, so that `clone_from` can reuse its memory.
    annotation: Option<L::Annotation>,
    sort: PhantomData<S>,
}

/// What `map` is to do with a term.
///
/// The optimizer inlines a rule only if it is called from one place, and only then sees that most cases match no
/// arm. So only `map` calls the rule, and other code that needs it calls `map` with the task `RuleOnly`.
#[derive(Clone, Copy, PartialEq)]
enum Task {
    ChildrenFirst,
    ParentsFirst,
    RuleOnly,
    Nothing,
}

pub(super) enum Interruption<E> {
    /// The rule has failed and not given its term back. The tree has a hole there (see `pointer/mod.rs`),
    /// and must be dropped.
    Failed(E),
    Passed(Limit),
}

impl<L: Language, S: Sort, F, E> Mapper<Terms<L>, Terms<L>> for Sweep<L, S, F, E>
where
    F: FnMut(Fix<L, S>) -> Result<Step<Fix<L, S>>, E>,
{
    // The code for each case should be inlined into this function. Without the attribute, the reverse happens.
    #[inline(never)]
    fn map<Own: Sort>(&mut self, term: Fix<L, Own>) -> Fix<L, Own> {
        recurse_with_frame!(Terms<L>, self.map(term), self.do_task(term))
    }
}

/// The term is taken out of its place, so that the optimizer can keep it in a register.
impl<L: Language, S: Sort, F, E> VisitorMut<Terms<L>> for Sweep<L, S, F, E>
where
    F: FnMut(Fix<L, S>) -> Result<Step<Fix<L, S>>, E>,
{
    #[inline]
    fn visit<Own: Sort>(&mut self, place: &mut Fix<L, Own>) {
        let term = self.map(mem::replace(place, Fix::HOLE));
        mem::forget(mem::replace(place, term));
    }
}

impl<L: Language, S: Sort, F, E> Sweep<L, S, F, E>
where
    F: FnMut(Fix<L, S>) -> Result<Step<Fix<L, S>>, E>,
{
    pub(super) fn new(rule: F, parents_first: bool, until_settled: bool, limits: Limits) -> Self {
        Self {
            rule,
            task: if parents_first {
                Task::ParentsFirst
            } else {
                Task::ChildrenFirst
            },
            until_settled,
            is_watched: until_settled || limits.rewrites.min(limits.growth) < usize::MAX,
            limits,
            rewrites: 0,
            interruption: None,
            growth: census::Growth::from_now(),
            annotation: None,
            sort: PhantomData,
        }
    }

    #[inline(always)]
    fn do_task<Own: Sort>(&mut self, mut term: Fix<L, Own>) -> Fix<L, Own> {
        if self.task == Task::ChildrenFirst {
            term.visit_children_mut(self);
            if self.task != Task::ChildrenFirst {
                return term;
            }
        } else if self.task != Task::RuleOnly {
            return self.parents_first(term);
        }
        if let Some(place) = term.of_sort_mut::<S>()
            && self.apply(place)
        {
            self.rewrites += 1;
            if self.task == Task::ChildrenFirst && self.is_watched {
                return self.after_rewrite(term.cast()).cast();
            }
        }
        term
    }

    /// Applies the rule once, and says whether it has changed the term.
    #[inline(always)]
    fn apply(&mut self, place: &mut Fix<L, S>) -> bool {
        let has_annotation = place.annotation().is_some();
        if has_annotation {
            self.annotation.clone_from(place.annotation_mut());
        }
        let is_old = place.prepare_to_replace(has_annotation);
        let step = match (self.rule)(mem::replace(place, Fix::HOLE)) {
            Ok(step) => step,
            Err(error) => {
                self.interrupt(Interruption::Failed(error));
                return false;
            }
        };
        let is_changed = step.is_changed();
        // The place holds the hole from above, which needs no drop.
        mem::forget(mem::replace(place, step.into_inner()));
        // Even a term that is unchanged may have been taken apart and built again.
        if is_old {
            let annotation = self.annotation.as_ref().filter(|_| has_annotation);
            L::IsAnnotated::then(|| place.settle(Settling::Finally, &mut || annotation.cloned()));
        }
        is_changed
    }

    /// As [`apply`](Self::apply), but through `visit` and `map`, so that the rule is still called from one place.
    fn apply_by_visit(&mut self, place: &mut Fix<L, S>) -> bool {
        let (task, before) = (mem::replace(&mut self.task, Task::RuleOnly), self.rewrites);
        self.visit(place);
        if self.task == Task::RuleOnly {
            self.task = task;
        }
        self.rewrites > before
    }

    #[inline(never)]
    fn parents_first<Own: Sort>(&mut self, mut term: Fix<L, Own>) -> Fix<L, Own> {
        if self.task == Task::ParentsFirst
            && let Some(place) = term.of_sort_mut::<S>()
            && self.apply_by_visit(place)
        {
            term = self.after_rewrite(term.cast()).cast();
        }
        if self.task == Task::ParentsFirst {
            term.visit_children_mut(self);
        }
        term
    }

    /// Checks the limits. With `until_settled`, it also applies the rule to the same term until that stops
    /// changing.
    #[inline(never)]
    fn after_rewrite(&mut self, mut term: Fix<L, S>) -> Fix<L, S> {
        for in_a_row in 1_usize.. {
            let limits = &self.limits;
            let passed = if self.rewrites > limits.rewrites {
                Limit::Rewrites(limits.rewrites)
            } else if in_a_row > limits.rewrites_in_a_row {
                Limit::Rewrites(limits.rewrites_in_a_row)
            } else if self.growth.is_over(limits.growth, || size(&term)) {
                Limit::Growth(limits.growth)
            } else if self.until_settled && self.apply_by_visit(&mut term) {
                continue;
            } else {
                break;
            };
            self.interrupt(Interruption::Passed(passed));
            break;
        }
        term
    }

    #[cold]
    fn interrupt(&mut self, interruption: Interruption<E>) {
        self.interruption = Some(interruption);
        self.task = Task::Nothing;
    }
}

/// Counts the terms that it is shown, and those in them.
pub(super) struct Counter(pub(super) usize);

impl<'a, L: Language + 'a> Visitor<'a, Terms<L>> for Counter {
    fn visit<S: Sort>(&mut self, term: &'a Fix<L, S>) {
        self.0 += 1;
        with_stack(|| term.visit_children(self));
    }
}

fn size<L: Language, S: Sort>(term: &Fix<L, S>) -> usize {
    let mut counter = Counter(0);
    Visitor::<Terms<L>>::visit(&mut counter, term);
    counter.0
}
