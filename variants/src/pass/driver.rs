//! One run of a pass: its failure, and how it calls the hooks and the handler of a term.

use alloc::vec::Vec;
use core::marker::PhantomData;
use core::mem;

use super::annotations::Policy;
use super::handlers::Dispatch;
use super::hooks::Hooks;
use super::join::lens::Whole;
use super::outcome::{Became, Lists, Replacement};
use super::steps::Recurse;
use super::{Declared, Pass};
use crate::children::shape::Shape;
use crate::language::{Language, RowOf};
use crate::row::Row;
use crate::row::case::Mapper;
use crate::row::identity::choice::Bool;
use crate::row::identity::sort::{Sort, cast};
use crate::row::identity::sort_set::SortSet;
use crate::term::annotation::Origin;
use crate::term::{Fix, Terms};

/// How a pass gets through the nodes that it has no handler for.
pub trait Travel<X, L: Language, M: Language, Handled> {
    fn carry<S: Sort, D: Drive<L, M>>(term: Fix<L, S>, driver: &mut D) -> Fix<M, S>;
    fn each<Sh: Shape, D: Drive<L, M>>(value: Sh::Of<Terms<L>>, driver: &mut D)
    -> Sh::Of<Terms<M>>;
}

/// What travelling needs of a [`Driver`].
pub trait Drive<L: Language, M: Language>: Mapper<Terms<L>, Terms<M>> {
    const ANNOTATES_ALL: bool;

    fn only_carries<S: Sort>(&self, term: &Fix<L, S>) -> bool;
    fn convert<S: Sort>(
        &mut self,
        old: Option<L::Annotation>,
        position: usize,
    ) -> Option<M::Annotation>;
}

/// One run of the pass `X`, which travels by `T` and annotates by `A`. Once it has failed, it drops
/// each term that it is given and returns a hole, and its result must be dropped.
pub struct Driver<'x, X, L, M, E, T, A> {
    pass: &'x mut X,
    pub(super) failure: Option<E>,
    plan: PhantomData<fn(L, M, T, A)>,
}

type HandlersOf<X, L, M, E> = <X as Declared<L, M, E>>::Handlers;
pub type Handled<X, L, M, E> = <HandlersOf<X, L, M, E> as Dispatch<X, Whole, L, M, E>>::Handled;
type Listed<X, L, M, E> = <HandlersOf<X, L, M, E> as Dispatch<X, Whole, L, M, E>>::Lists;
/// The sorts of which one term may become several.
pub type Spliced<X, L, M, E> = <Listed<X, L, M, E> as SortSet>::Union<
    <<X as Declared<L, M, E>>::Hooks as Hooks<X, L, M, E>>::Hoisted,
>;

/// A pass whose handlers and hooks fit its languages.
pub trait Drivable<L: Language, M: Language, E>:
    Declared<L, M, E, Handlers: Dispatch<Self, Whole, L, M, E>, Hooks: Hooks<Self, L, M, E>> + Sized
{
}

impl<X, L: Language, M: Language, E> Drivable<L, M, E> for X where
    X: Declared<L, M, E, Handlers: Dispatch<X, Whole, L, M, E>, Hooks: Hooks<X, L, M, E>>
{
}

impl<'x, X, L: Language, M: Language, E, T, A> Driver<'x, X, L, M, E, T, A>
where
    X: Drivable<L, M, E> + Pass<L, M, E>,
    T: Travel<X, L, M, Handled<X, L, M, E>>,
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
            Some(error) => Err(error),
        }
    }

    const fn splices<S: Sort>() -> bool {
        Spliced::<X, L, M, E>::IDS.has::<S>()
    }

    pub(super) const fn has_hooks<S: Sort>() -> bool {
        <X::Hooks as Hooks<X, L, M, E>>::Watched::IDS.has::<S>()
            || Self::splices::<S>()
            || X::Hooks::HOISTS > 0
    }

    /// Translates a term whose place takes exactly one.
    #[inline(always)]
    pub(super) fn one<S: Sort>(&mut self, term: Fix<L, S>, context: X::Context) -> Fix<M, S> {
        const {
            assert!(
                !Self::splices::<S>() || <X::Hooks as Hooks<X, L, M, E>>::Merged::IDS.has::<S>(),
                "this pass may turn a term into none or several, and meets a place that takes exactly one; \
                 give it a method `#[merge] fn name(&mut self, terms: Vec<Fix<Target, Sort>>) -> Fix<Target, Sort>`"
            );
        }
        X::step(self, term, context)
    }

    #[inline(always)]
    fn attempt<Out>(&mut self, result: Result<Out, E>) -> Option<Out> {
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
    ) -> Out {
        let annotation = term.annotation_mut().take();
        let source = Self::source(&mut term, annotation);
        let result = X::Handlers::call(self.pass, term, source.origin.annotation.as_ref(), context);
        let Some(mut became) = self.attempt(result) else {
            return Out::one(Fix::HOLE);
        };
        Self::annotate(self.pass, &mut became, &source);
        became
    }

    #[inline(always)]
    fn source<S: Sort>(term: &mut Fix<L, S>, annotation: Option<L::Annotation>) -> Source<L, S> {
        let position = if A::IS_TOTAL { term.position() } else { 0 };
        Source {
            origin: term.origin(annotation),
            position,
            sort: PhantomData,
        }
    }

    #[inline(always)]
    fn annotate<S: Sort, Own: Sort>(
        pass: &mut X,
        became: &mut impl Replacement<M, Own>,
        source: &Source<L, S>,
    ) {
        M::IsAnnotated::then(|| {
            if A::IS_TOTAL || source.origin.is_old {
                let case = || *RowOf::<L, S>::case_at(source.position);
                for term in became.terms() {
                    term.settle(&mut || A::annotate(pass, source.origin.annotation.clone(), case));
                }
            }
        });
    }

    pub(super) fn with_hooks<S: Sort>(
        &mut self,
        mut term: Fix<L, S>,
        context: X::Context,
        must_be_one: bool,
    ) -> Became<M, S> {
        const {
            assert!(
                !(Listed::<X, L, M, E>::IDS.has::<S>()
                    && <X::Hooks as Hooks<X, L, M, E>>::LeftAsOne::IDS.has::<S>()),
                "this pass may turn a term into none or several, so its `#[leave]` method must take a slice of them"
            );
        }
        let annotation = term.annotation().cloned();
        let source = Self::source(&mut term, annotation);
        let mark = X::Hooks::hoisted(self.pass).map_or(0, |hoisted| hoisted.mark());

        let entered = X::Hooks::enter(self.pass, &term);
        let mut became = match self.attempt(entered) {
            None => Became::One(Fix::HOLE),
            Some(()) if X::Handlers::wants(&term) => self.handle(term, context),
            Some(()) => Became::One(T::carry(term, self)),
        };
        if self.failure.is_none() {
            let left = X::Hooks::leave(self.pass, became.terms());
            self.attempt(left);
        }
        let mut before = self.take_hoisted::<S>(mark, &source);
        if self.failure.is_some() {
            return Became::One(Fix::HOLE);
        }
        if !before.is_empty() {
            became.append_to(&mut before);
            became = Became::Several(before);
        }
        if must_be_one && let Became::Several(mut terms) = became {
            let merged = match terms.len() {
                1 => Ok(terms.remove(0)),
                _ => X::Hooks::merge(self.pass, terms),
            };
            let Some(merged) = self.attempt(merged) else {
                return Became::One(Fix::HOLE);
            };
            became = Became::One(merged);
        }
        Self::annotate(self.pass, &mut became, &source);
        became
    }

    /// Annotates what the node has hoisted, and takes all that is to go before it.
    #[inline]
    fn take_hoisted<S: Sort>(&mut self, mark: usize, source: &Source<L, S>) -> Vec<Fix<M, S>> {
        // Taken out, since annotating needs the pass.
        let Some(mut hoisted) = X::Hooks::hoisted(self.pass).map(mem::take) else {
            return Vec::new();
        };
        let mut before = Vec::new();
        if self.failure.is_some() {
            hoisted.take_since(mark);
        }
        hoisted.claim(mark, |term| Self::annotate(self.pass, term, source));
        if const { <X::Hooks as Hooks<X, L, M, E>>::Hoisted::IDS.has::<S>() } {
            before = cast::<Lists<M>, <X::Hooks as Hooks<X, L, M, E>>::HoistedSort, S>(
                hoisted.take_since(mark),
            );
        }
        if let Some(place) = X::Hooks::hoisted(self.pass) {
            *place = hoisted;
        }
        before
    }
}

/// The node that some terms come from.
struct Source<L: Language, S> {
    origin: Origin<L::Annotation>,
    position: usize,
    sort: PhantomData<S>,
}

impl<X, L: Language, M: Language, E, T, A> Drive<L, M> for Driver<'_, X, L, M, E, T, A>
where
    X: Drivable<L, M, E> + Pass<L, M, E>,
    T: Travel<X, L, M, Handled<X, L, M, E>>,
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
