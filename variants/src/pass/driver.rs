//! The *driver*: the state of one call of `run`, and how it calls a handler and annotates the result.

use core::marker::PhantomData;

use super::alarms::{refuse_recovery, take_skipped_leave};
use super::annotations::Policy;
use super::handlers::{Alone, Dispatch};
use super::hook_list::HookKind;
use super::hooks::Hooks;
use super::outcome::Replacement;
use super::splice::Around;
use super::travel::{Drive, Travel};
use super::{Declared, Pass};
use crate::case::sort::Sort;
use crate::case::sort_set::SortSet;
use crate::language::{Language, RowOf};
use crate::row::Row;
use crate::term::Fix;
use crate::term::settle::{Progress, Settling};
use crate::type_level::bool::Bool;

/// One run of the pass `X` from `L` to `M`. `T` is its way to [`Travel`], and `A` its [`Policy`] for annotations.
///
/// Once the run has failed, the driver drops each term that it is given and returns a *hole*, a placeholder
/// that owns nothing and must not be read (`Fix::HOLE`). So the result of a failed run must be dropped.
pub struct Driver<'x, X, L, M, E, T, A> {
    pub(super) pass: &'x mut X,
    pub(super) failure: Option<E>,
    plan: PhantomData<fn(L, M, T, A)>,
}

type DeclaredHandlers<X, L, M, E> = <X as Declared<L, M, E>>::Handlers;
pub type HandledBy<X, L, M, E> =
    <DeclaredHandlers<X, L, M, E> as Dispatch<X, Alone, L, M, E>>::Handled;
pub(super) type ListSorts<X, L, M, E> =
    <DeclaredHandlers<X, L, M, E> as Dispatch<X, Alone, L, M, E>>::Lists;
/// The sorts in which one term may become any number: those for which a handler returns a list, and the
/// sort that the pass hoists.
pub type Spliced<X, L, M, E> = <ListSorts<X, L, M, E> as SortSet>::Union<
    <<X as Declared<L, M, E>>::Hooks as Hooks<X, L, M, E>>::Hoisted,
>;

/// A pass whose handlers and hooks fit its languages.
pub trait Drivable<L: Language, M: Language, E>:
    Declared<L, M, E, Handlers: Dispatch<Self, Alone, L, M, E>, Hooks: Hooks<Self, L, M, E>> + Sized
{
}

impl<X, L: Language, M: Language, E> Drivable<L, M, E> for X where
    X: Declared<L, M, E, Handlers: Dispatch<X, Alone, L, M, E>, Hooks: Hooks<X, L, M, E>>
{
}

impl<'x, X, L: Language, M: Language, E, T, A> Driver<'x, X, L, M, E, T, A>
where
    X: Drivable<L, M, E> + Pass<L, M, E>,
    T: Travel<X, L, M, HandledBy<X, L, M, E>>,
    A: Policy<X, L, M, E>,
{
    #[inline(always)]
    pub(super) fn new(pass: &'x mut X) -> Self {
        const {
            assert!(
                X::Hooks::HOISTS <= 1,
                "only one of the passes that are joined may have a `#[hoist]` method"
            );
            assert!(
                X::Hooks::ANNOTATES <= 1,
                "only one of the passes that are joined may have an `#[annotate]` method"
            );
            assert!(
                !X::Hooks::LIST.repeats_a_merge(),
                "a pass has at most one method with `#[merge]` for each sort"
            );
        }
        Self {
            pass,
            failure: None,
            plan: PhantomData,
        }
    }

    #[inline(always)]
    pub(super) fn finish<Out>(self, result: Out) -> Result<Out, E> {
        match self.failure {
            None => Ok(result),
            Some(error) => {
                drop(result);
                Err(error)
            }
        }
    }

    const fn splices<S: Sort>() -> bool {
        Spliced::<X, L, M, E>::IDS.has::<S>()
    }

    const fn may_skip_leave() -> bool {
        let can_fail = size_of::<Option<E>>() > 0;
        can_fail && X::Hooks::LIST.has_for_any_sort(HookKind::LeaveReading)
    }

    pub(super) const fn has_hooks<S: Sort>() -> bool {
        <X::Hooks as Hooks<X, L, M, E>>::Watched::IDS.has::<S>()
            || Self::splices::<S>()
            || X::Hooks::HOISTS > 0
    }

    #[inline(always)]
    pub(super) fn attempt<Out>(&mut self, result: Result<Out, E>) -> Option<Out> {
        match result {
            Ok(value) => Some(value),
            Err(error) => {
                self.failure = Some(error);
                None
            }
        }
    }

    #[inline(always)]
    pub(super) fn handle<S: Sort, Out: Replacement<M, S>>(
        &mut self,
        mut term: Fix<L, S>,
        context: X::Context,
        mut around: Around<'_, M, S, E>,
    ) -> Out {
        let annotation = term.annotation_mut().take();
        let source = Self::source(&mut term, annotation);
        let annotation = source.annotation.as_ref();
        let was_skipped = const { Self::may_skip_leave() } && take_skipped_leave();
        #[expect(
            clippy::manual_map,
            reason = "`as_deref_mut` would be compiled for each pass"
        )]
        let lent = match &mut around {
            Some(splice) => Some(&mut **splice),
            None => None,
        };
        let mut result = X::Handlers::call(self.pass, term, annotation, context, lent);
        // If the handler's last call of `run` added straight to the splice (see `tail.rs`), its error was
        // left there, and the handler has not seen it.
        if const { Self::splices::<S>() }
            && let Some(error) = around.and_then(|splice| splice.failure.take())
        {
            result = Err(error);
        }
        if const { Self::may_skip_leave() } {
            refuse_recovery(was_skipped, result.is_ok(), core::any::type_name::<X>());
        }
        let Some(mut became) = self.attempt(result) else {
            return Out::one(Fix::HOLE);
        };
        Self::annotate(self.pass, &mut became, &source);
        source.end();
        became
    }

    /// Records what is needed to annotate the terms that will replace `term`, whose annotation is `annotation`.
    #[inline(always)]
    pub(super) fn source<S: Sort>(
        term: &mut Fix<L, S>,
        annotation: Option<L::Annotation>,
    ) -> Source<L, S> {
        let position = if A::IS_TOTAL { term.position() } else { 0 };
        let is_old = term.prepare_to_replace(annotation.is_some());
        let progress = match annotation {
            Some(_) => Progress::Annotated,
            None if is_old || A::IS_TOTAL && !A::INVENTS => Progress::Bare,
            None if A::INVENTS => Progress::Provisional,
            None => Progress::New,
        };
        Source {
            annotation,
            progress,
            position,
            sort: PhantomData,
        }
    }

    /// Passes the annotation of `source` on to the terms that it became: to their top nodes and their newly
    /// built nodes, where those have none.
    #[inline(always)]
    pub(super) fn annotate<S: Sort, Own: Sort>(
        pass: &mut X,
        became: &mut impl Replacement<M, Own>,
        source: &Source<L, S>,
    ) {
        M::IsAnnotated::then(|| {
            let how = match source.progress {
                Progress::New => return,
                Progress::Provisional => Settling::Provisionally,
                Progress::Annotated if A::INVENTS => Settling::Correcting,
                Progress::Bare | Progress::Annotated => Settling::Finally,
            };
            let case = || *RowOf::<L, S>::case_at(source.position);
            for term in became.terms() {
                term.settle(how, &mut || {
                    A::annotate(pass, source.annotation.clone(), case)
                });
            }
        });
    }
}

/// What the driver remembers of a node of the source, in order to annotate the terms that replace it.
pub(super) struct Source<L: Language, S> {
    annotation: Option<L::Annotation>,
    /// If this is less than `Bare`, a handler further out may have just built the node. That handler's
    /// result is annotated later, and with it whatever this node becomes.
    pub(super) progress: Progress,
    position: usize,
    sort: PhantomData<S>,
}

impl<L: Language, S> Source<L, S> {
    /// Drops the source, and with it the user's annotation. Callers do this before they return, because
    /// rustc leaks a function's result if the destructor of one of its locals then panics. The library does
    /// the same wherever else a user's value would be the last to be dropped.
    #[inline(always)]
    pub(super) fn end(self) {}
}

impl<X, L: Language, M: Language, E, T, A> Drive<L, M> for Driver<'_, X, L, M, E, T, A>
where
    X: Drivable<L, M, E> + Pass<L, M, E>,
    T: Travel<X, L, M, HandledBy<X, L, M, E>>,
    A: Policy<X, L, M, E>,
{
    const ANNOTATES_ALL: bool = A::IS_TOTAL;

    #[inline]
    fn only_carries<S: Sort>(&self, term: &Fix<L, S>) -> bool {
        self.failure.is_none() && const { !Self::has_hooks::<S>() } && !X::Handlers::wants(term)
    }

    #[inline(always)]
    fn convert<S: Sort>(
        &mut self,
        old: Option<L::Annotation>,
        position: usize,
    ) -> Option<M::Annotation> {
        A::annotate(self.pass, old, || *RowOf::<L, S>::case_at(position))
    }
}
