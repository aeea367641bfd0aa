//! What a driver does at a node that needs more than its handler: one whose sort has hooks or is spliced,
//! or any node in a pass that hoists. `docs/guide/meaning.md` specifies the steps.

use alloc::vec::Vec;
use core::mem;

use super::annotations::Policy;
use super::batch::Batch;
use super::driver::{Drivable, Driver, HandledBy, ListSorts, Source};
use super::handlers::Dispatch;
use super::hook_list::HookKind;
use super::hooks::{Hooks, Maker};
use super::outcome::{Became, Lists, Replacement};
use super::splice::{Around, Splice};
use super::travel::Travel;
use super::{Declared, Pass};
use crate::case::family::cast;
use crate::case::sort::Sort;
use crate::case::sort_set::SortSet;
use crate::language::Language;
use crate::stack::with_frame;
use crate::term::settle::Progress;
use crate::term::{Fix, Terms};
use crate::type_level::bool::Bool;

impl<X, L: Language, M: Language, E, T, A> Driver<'_, X, L, M, E, T, A>
where
    X: Drivable<L, M, E> + Pass<L, M, E>,
    T: Travel<X, L, M, HandledBy<X, L, M, E>>,
    A: Policy<X, L, M, E>,
{
    /// Translates a term in a place that holds exactly one term. If it becomes none or several, they are merged.
    pub(super) fn with_hooks<S: Sort>(
        &mut self,
        mut term: Fix<L, S>,
        context: X::Context,
    ) -> Fix<M, S> {
        let (source, mark) = self.begin(&mut term);
        let has_rivals = const { X::Hooks::LIST.count::<S>(HookKind::Merge) > 1 };
        let handler = Maker::Handler(if has_rivals {
            X::Handlers::maker(&term)
        } else {
            0
        });
        let mut became = match self.enter(&term) {
            true => self.translate(term, context, None),
            false => Became::One(Fix::HOLE),
        };
        if self.failure.is_none() {
            let left = X::Hooks::leave(self.pass, became.terms());
            self.attempt(left);
        }
        let mut terms = self.take_hoisted(mark, &source);
        let mut term = match became {
            _ if self.failure.is_some() => return Fix::HOLE,
            Became::One(term) if terms.is_empty() => term,
            Became::One(term) => {
                terms.push(term);
                self.merge(terms, Maker::Hoist, mark, &source)
            }
            Became::Several(mut several) => {
                terms.append(&mut several);
                self.merge(terms, handler, mark, &source)
            }
        };
        if self.failure.is_none() {
            Self::annotate(self.pass, &mut term, &source);
        }
        source.end();
        term
    }

    /// Translates terms that are in a list, and adds what they become to `splice`.
    pub(super) fn splice_each<S: Sort>(
        &mut self,
        terms: Vec<Fix<L, S>>,
        splice: &mut Splice<M, S, E>,
    ) {
        for term in terms {
            if self.failure.is_none() {
                with_frame::<(Terms<L>, Terms<M>), _>(|| self.splice(term, splice));
            }
        }
    }

    fn splice<S: Sort>(&mut self, mut term: Fix<L, S>, splice: &mut Splice<M, S, E>) {
        let ((source, mark), start) = (self.begin(&mut term), splice.list.len());
        splice.mark = mark;
        if self.enter(&term) {
            match self.translate(term, X::Context::default(), Some(splice)) {
                _ if self.failure.is_some() => {}
                Became::One(term) => splice.list.push(term),
                Became::Several(terms) => splice.list.append(terms),
            }
        }
        let list = &mut splice.list;
        if const { Self::is_left::<S>() } && self.failure.is_none() {
            self.annotate_from(list, start, &source, source.progress);
            let left = list.edit(start, |terms| X::Hooks::leave(self.pass, terms));
            self.attempt(left);
        }
        let before = self.take_hoisted(mark, &source);
        if self.failure.is_none() {
            if !before.is_empty() {
                list.insert(start, before);
            }
            self.annotate_from(list, start, &source, source.progress);
        }
    }

    const fn is_left<S: Sort>() -> bool {
        X::Hooks::LIST.has::<S>(HookKind::Leave) || X::Hooks::LIST.has::<S>(HookKind::LeaveReading)
    }

    /// Adds what the current node has hoisted to `splice`, before its handler's last call of `run` adds to
    /// it (see `tail.rs`). Inserting those terms in front afterwards would move the whole list. This is
    /// skipped if the sort has a `#[leave]`, which must not see hoisted terms.
    pub(super) fn place_hoisted_early<S: Sort>(&mut self, splice: &mut Splice<M, S, E>) {
        if const { <X::Hooks as Hooks<X, L, M, E>>::Hoisted::IDS.has::<S>() && !Self::is_left::<S>() }
            && let Some(hoisted) = X::Hooks::hoisted(self.pass)
        {
            let terms = hoisted.take_since(splice.mark);
            (splice.list).append(cast::<Lists<M>, HoistedSort<X, L, M, E>, S>(terms));
        }
    }

    /// Starts on a node. Returns its [`Source`], and its *mark*: how many hoisted terms were already waiting.
    #[inline]
    fn begin<S: Sort>(&mut self, term: &mut Fix<L, S>) -> (Source<L, S>, usize) {
        const {
            assert!(
                !(ListSorts::<X, L, M, E>::IDS.has::<S>()
                    && <X::Hooks as Hooks<X, L, M, E>>::LeftAsOne::IDS.has::<S>()),
                "this pass may turn a term into none or several, so its `#[leave]` method must take a slice of them"
            );
        }
        let annotation = term.annotation().cloned();
        let mark = X::Hooks::hoisted(self.pass).map_or(0, |hoisted| hoisted.mark());
        (Self::source(term, annotation), mark)
    }

    #[inline]
    fn enter<S: Sort>(&mut self, term: &Fix<L, S>) -> bool {
        let entered = X::Hooks::enter(self.pass, term);
        self.attempt(entered).is_some()
    }

    #[inline]
    fn translate<S: Sort>(
        &mut self,
        term: Fix<L, S>,
        context: X::Context,
        around: Around<'_, M, S, E>,
    ) -> Became<M, S> {
        let became = match X::Handlers::wants(&term) {
            true => self.handle(term, context, around),
            false => Became::One(T::carry(term, self)),
        };
        if self.failure.is_some() {
            self.abandon::<S>();
        }
        became
    }

    #[inline]
    fn abandon<S: Sort>(&mut self) {
        X::Hooks::abandon::<S>(
            self.pass,
            const { X::Hooks::LIST.has::<S>(HookKind::Enter) },
        );
    }

    /// Turns any number of terms into one, with the pass's `#[merge]` method. If that method hoists terms
    /// itself, they and its result are merged once more.
    fn merge<S: Sort>(
        &mut self,
        mut terms: Vec<Fix<M, S>>,
        maker: Maker,
        mark: usize,
        source: &Source<L, S>,
    ) -> Fix<M, S> {
        if terms.len() == 1 {
            return terms.remove(0);
        }
        for _ in 0..2 {
            let merged = X::Hooks::merge(self.pass, terms, maker);
            let merged = self.attempt(merged).unwrap_or(Fix::HOLE);
            terms = self.take_hoisted(mark, source);
            if terms.is_empty() {
                return merged;
            }
            terms.push(merged);
        }
        panic!(
            "a `#[merge]` method has hoisted a term, and then another when it was asked to merge that one; \
             put such terms in what it returns"
        )
    }

    fn annotate_from<S: Sort, Own: Sort>(
        &mut self,
        list: &mut Batch<M, Own>,
        start: usize,
        source: &Source<L, S>,
        reached: Progress,
    ) {
        M::IsAnnotated::then(|| {
            list.advance(start, (source.progress, reached), |term| {
                Self::annotate(self.pass, term, source)
            });
        });
    }

    /// Annotates the terms hoisted since `mark`. If the node has the hoisted sort, they go before it, so
    /// this takes and returns them. If the run has failed, it drops them instead.
    #[inline]
    fn take_hoisted<S: Sort>(&mut self, mark: usize, source: &Source<L, S>) -> Vec<Fix<M, S>> {
        let Some(hoisted) = X::Hooks::hoisted(self.pass).filter(|it| it.mark() > mark) else {
            return Vec::new();
        };
        if self.failure.is_some() {
            hoisted.take_since(mark);
            return Vec::new();
        }
        // The terms are moved out of the pass, since annotating them borrows the pass. `PutBack` returns
        // them even in a panic.
        let mut taken = PutBack {
            terms: mem::replace(&mut hoisted.terms, Batch::EMPTY),
            driver: self,
        };
        // A `Bare` node was not built by a handler, so the nodes around it have no annotation to add to
        // what it has hoisted. Those terms need wait no longer.
        let reached = match source.progress {
            Progress::Bare => Progress::Annotated,
            other => other,
        };
        taken
            .driver
            .annotate_from(&mut taken.terms, mark, source, reached);
        match const { <X::Hooks as Hooks<X, L, M, E>>::Hoisted::IDS.has::<S>() } {
            true => cast::<Lists<M>, HoistedSort<X, L, M, E>, S>(taken.terms.take_from(mark)),
            false => Vec::new(),
        }
    }

    /// One run of a pass that hoists. If it fails or panics, what it has hoisted is dropped.
    pub(super) fn run_hoisting<In, Out>(
        mut self,
        input: In,
        run: impl FnOnce(In, &mut Self) -> Out,
    ) -> Result<Out, E> {
        let mark = X::Hooks::hoisted(self.pass).map(|hoisted| {
            hoisted.has_been_run = true;
            hoisted.mark()
        });
        let mut undo = Undo {
            driver: &mut self,
            mark,
        };
        let output = run(input, undo.driver);
        undo.mark = mark.filter(|_| undo.driver.failure.is_some());
        drop(undo);
        self.finish(output)
    }
}

type HoistedSort<X, L, M, E> = <<X as Declared<L, M, E>>::Hooks as Hooks<X, L, M, E>>::HoistedSort;

struct PutBack<'d, 'x, X: Drivable<L, M, E>, L: Language, M: Language, E, T, A> {
    terms: Batch<M, HoistedSort<X, L, M, E>>,
    driver: &'d mut Driver<'x, X, L, M, E, T, A>,
}

impl<X: Drivable<L, M, E>, L: Language, M: Language, E, T, A> Drop
    for PutBack<'_, '_, X, L, M, E, T, A>
{
    fn drop(&mut self) {
        if let Some(hoisted) = X::Hooks::hoisted(self.driver.pass) {
            mem::swap(&mut hoisted.terms, &mut self.terms);
        }
    }
}

/// When dropped, this drops the terms hoisted since `mark`. A run that succeeds sets `mark` to `None` first.
struct Undo<'d, 'x, X: Drivable<L, M, E>, L: Language, M: Language, E, T, A> {
    driver: &'d mut Driver<'x, X, L, M, E, T, A>,
    mark: Option<usize>,
}

impl<X: Drivable<L, M, E>, L: Language, M: Language, E, T, A> Drop
    for Undo<'_, '_, X, L, M, E, T, A>
{
    fn drop(&mut self) {
        if let Some(mark) = self.mark
            && let Some(hoisted) = X::Hooks::hoisted(self.driver.pass)
        {
            hoisted.take_since(mark);
        }
    }
}
