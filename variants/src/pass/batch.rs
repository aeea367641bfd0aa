//! A list of terms that grows while a pass runs, and whose terms still wait for annotations.
//!
//! A term in the list may get its annotation from any of the nodes that enclose the place where it was
//! made. Going through the whole list for each of those nodes would take quadratic time, so the list keeps
//! track of which terms may still need one.

use alloc::vec::Vec;

use crate::case::sort::Sort;
use crate::language::Language;
use crate::term::Fix;
use crate::term::settle::Progress;
use crate::type_level::bool::Bool;

pub struct Batch<M: Language, S: Sort> {
    terms: Vec<Fix<M, S>>,
    /// For each `Progress` before `Annotated`, the indices of the terms that have come that far. The
    /// indices that a node has added come after those of earlier nodes, so they can be popped off the end.
    waiting: [Vec<usize>; 3],
}

impl<M: Language, S: Sort> Batch<M, S> {
    pub(super) const EMPTY: Self = Self {
        terms: Vec::new(),
        waiting: [const { Vec::new() }; 3],
    };

    pub(super) fn with_capacity(capacity: usize) -> Self {
        let terms = Vec::with_capacity(capacity);
        Self {
            terms,
            ..Self::EMPTY
        }
    }

    pub(super) fn len(&self) -> usize {
        self.terms.len()
    }

    pub(super) fn into_terms(self) -> Vec<Fix<M, S>> {
        self.terms
    }

    pub(super) fn push(&mut self, term: Fix<M, S>) {
        self.terms.push(term);
        self.track_from(self.len() - 1);
    }

    pub(super) fn append(&mut self, mut terms: Vec<Fix<M, S>>) {
        let start = self.len();
        match start == 0 && terms.capacity() > self.terms.capacity() {
            true => self.terms = terms,
            false => self.terms.append(&mut terms),
        }
        self.track_from(start);
    }

    pub(super) fn insert(&mut self, index: usize, terms: Vec<Fix<M, S>>) {
        self.forget_from(index);
        self.terms.splice(index..index, terms);
        self.track_from(index);
    }

    /// Lets `edit` change the terms from `start` on.
    pub(super) fn edit<Out>(
        &mut self,
        start: usize,
        edit: impl FnOnce(&mut [Fix<M, S>]) -> Out,
    ) -> Out {
        self.forget_from(start);
        let result = edit(&mut self.terms[start..]);
        self.track_from(start);
        result
    }

    pub(super) fn take_from(&mut self, start: usize) -> Vec<Fix<M, S>> {
        self.forget_from(start);
        self.terms.drain(start.min(self.len())..).collect()
    }

    /// Calls `annotate` on each term from `start` on whose progress is less than `goal`, and records that
    /// the term is now at `reached`.
    pub(super) fn advance(
        &mut self,
        start: usize,
        (goal, reached): (Progress, Progress),
        mut annotate: impl FnMut(&mut Fix<M, S>),
    ) {
        for behind in 0..goal as usize {
            while let Some(index) = self.waiting[behind].pop_if(|index| *index >= start) {
                // The index may be stale: `take_since` may have removed only some of the terms that one node added.
                if let Some(term) = self.terms.get_mut(index) {
                    annotate(term);
                    self.wait(index, reached);
                }
            }
        }
    }

    fn wait(&mut self, index: usize, progress: Progress) {
        if let Some(waiting) = self.waiting.get_mut(progress as usize) {
            waiting.push(index);
        }
    }

    fn track_from(&mut self, start: usize) {
        if <M::IsAnnotated as Bool>::VALUE {
            for index in start..self.len() {
                self.wait(index, self.terms[index].progress());
            }
        }
    }

    fn forget_from(&mut self, start: usize) {
        for waiting in &mut self.waiting {
            while waiting.pop_if(|index| *index >= start).is_some() {}
        }
    }
}
