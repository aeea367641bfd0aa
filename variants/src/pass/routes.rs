//! What a pass does with each case: carry it over, or call its handler.
//!
//! A pass is recursive, but its bounds must not be. So `X: Pass` is a bound on the methods here and
//! never on their impls, and rustc asks for it only once the impls have been chosen.

use core::marker::PhantomData;

use super::Pass;
use super::outcome::Outcome;
use crate::case::{Case, Mapper};
use crate::identity::choice::Bool;
use crate::identity::sort::Sort;
use crate::language::Language;
use crate::language::annotated::CarriesTo;
use crate::language::bounds::Has;
use crate::language::locate::Locates;
use crate::language::within::Receives;
use crate::row::dispatch::{Routing, branches};
use crate::row::witness::{IfFound, Path};
use crate::row::{Find, Node, Row};
use crate::term::pointer::Spare;
use crate::term::{AnyNode, Fix, Stored, Terms};

/// What `#[pass]` implements for the pass as a whole.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pass from `{L}` to `{M}`",
    note = "a pass is declared as `#[pass] impl Pass<Source, Target> for {Self}`"
)]
pub trait Rules<L, M, E> {
    type Routing: Routing;
}

/// What `#[pass]` implements for each handler.
pub trait Handle<C: Case, L: Language, M: Language, E>: Sized {
    type Output: Outcome<C, M, E>;

    fn handle(
        &mut self,
        case: C::With<Terms<L>>,
        annotation: Option<&L::Annotation>,
    ) -> Self::Output
    where
        Self: Pass<L, M, E>;
}

/// The pass, and what is left of a node once its case is moved out.
pub struct Origin<'x, X, L: Language, S: Sort> {
    pub(crate) pass: &'x mut X,
    pub(crate) annotation: Option<L::Annotation>,
    pub(crate) spare: Spare<Stored<L, S>>,
}

impl<X, L: Language, S: Sort> Origin<'_, X, L, S> {
    /// Puts `node` where the old one was.
    #[inline]
    pub(super) fn keep<M: Language>(self, node: AnyNode<M>) -> Fix<M, S>
    where
        L: CarriesTo<M>,
    {
        Fix::refill(self.spare, node, L::carry(self.annotation))
    }

    /// Puts `term` in place of the old node.
    #[inline]
    pub(super) fn replace<M: Language>(self, mut term: Fix<M, S>) -> Fix<M, S>
    where
        L: CarriesTo<M>,
    {
        // The constant keeps a walk over every case out of programs without annotations.
        if const { <M::IsAnnotated as Bool>::VALUE }
            && let Some(annotation) = L::carry(self.annotation)
        {
            term.fill_annotations(&annotation);
        }
        term
    }
}

pub trait Run<R: Row, X, L: Language, M: Language, E> {
    fn run<S: Sort>(node: Node<Terms<L>, R>, origin: Origin<'_, X, L, S>) -> Result<Fix<M, S>, E>
    where
        X: Pass<L, M, E>,
        L: CarriesTo<M>;
}

branches! {
    impl[P, L: Language, M: Language, E] Run[P, L, M, E] fn run {
        Node[Terms<L>] for [S: Sort] (Origin<'_, P, L, S>) -> Result<Fix<M, S>, E>
        where [] [P: Pass<L, M, E>, L: CarriesTo<M>]
    }
}

/// The routing of a pass that has handlers for the row `Handled`.
pub struct Handling<Handled>(PhantomData<Handled>);

impl<Handled: Row> Routing for Handling<Handled> {
    type Route<C: Case> = IfFound<Find<Handled, C>, CallHandler, CarryUnhandled>;
}

pub struct CallHandler;

impl<C: Case, X: Handle<C, L, M, E>, L: Language, M: Language, E> Run<C, X, L, M, E>
    for CallHandler
{
    #[inline]
    fn run<S: Sort>(case: C::With<Terms<L>>, origin: Origin<'_, X, L, S>) -> Result<Fix<M, S>, E>
    where
        X: Pass<L, M, E>,
        L: CarriesTo<M>,
    {
        origin
            .pass
            .handle(case, origin.annotation.as_ref())
            .finish(origin)
    }
}

/// Declares the route of a case that keeps its payload and has its children translated. The bound
/// decides how the error is worded when the target lacks the case.
macro_rules! carry {
    ($route:ident if $bound:path) => {
        pub struct $route;

        impl<C: Case, X, L: Language, M: $bound, E> Run<C, X, L, M, E> for $route {
            #[inline]
            fn run<S: Sort>(
                case: C::With<Terms<L>>,
                origin: Origin<'_, X, L, S>,
            ) -> Result<Fix<M, S>, E>
            where
                X: Pass<L, M, E>,
                L: CarriesTo<M>,
            {
                let mut descend = Descend(&mut *origin.pass, PhantomData);
                // `?` would instantiate two more functions for each case of each pass.
                match C::__try_map::<Terms<L>, Terms<M>, _>(case, &mut descend) {
                    Ok(case) => Ok(origin.keep(M::Path::inject::<Terms<M>>(case))),
                    Err(error) => Err(error),
                }
            }
        }
    };
}

carry!(Carry if Receives<C, L>);
carry!(CarryUnhandled if CarriesOver<C, X>);

#[diagnostic::on_unimplemented(
    message = "the pass `{X}` does not handle `{C}`, and its target `{Self}` does not have it",
    label = "forgets `{C}`",
    note = "give the pass a handler for `{C}`, or add `{C}` to the target language"
)]
pub trait CarriesOver<C, X>: Locates<C> {}

#[diagnostic::do_not_recommend]
impl<C, X, M: Locates<C>> CarriesOver<C, X> for M {}

/// Runs a pass on each child.
pub struct Descend<'x, X, E>(&'x mut X, PhantomData<E>);

impl<'x, X, E> Descend<'x, X, E> {
    #[inline]
    pub(super) fn new(pass: &'x mut X) -> Self {
        Self(pass, PhantomData)
    }
}

impl<X: Pass<L, M, E>, L: Language, M: Language, E> Mapper<Terms<L>, Terms<M>>
    for Descend<'_, X, E>
{
    type Error = E;

    #[inline]
    fn map<S: Sort>(&mut self, child: Fix<L, S>) -> Result<Fix<M, S>, E> {
        self.0.__step(child)
    }
}

/// Reports a handler that can never run.
pub fn source_has<C: Language, L: Has<C>>() {}
