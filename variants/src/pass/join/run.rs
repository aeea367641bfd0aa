//! The impl of `Pass` for joined passes.

use alloc::vec::Vec;
use core::convert::Infallible;

use super::Joined;
use super::both::{Disjoint, Via};
use super::build_time::RunsJoined;
use super::failure::{Failure, Joinable};
use super::lens::{First, Lent, Second};
use crate::case::sort::Sort;
use crate::children::Shape;
use crate::language::Language;
use crate::pass::handlers::ContextOf;
use crate::pass::splice::Splice;
use crate::pass::{Declared, Pass};
use crate::term::{Fix, Terms};
use crate::type_level::build_time::Later;

impl<A: Declared<L, M, E>, B: Declared<L, M, E>, L, M, E> Declared<L, M, E> for Joined<A, B> {
    type Handlers = Disjoint<Via<First, A::Handlers>, Via<Second, B::Handlers>>;
    type Hooks = (Via<First, A::Hooks>, Via<Second, B::Hooks>);
    type Context = (A::Context, B::Context);
}

impl<P: Declared<L, M, E>, L, M, E> Declared<L, M, E> for &mut P {
    type Handlers = Via<Lent, P::Handlers>;
    type Hooks = Via<Lent, P::Hooks>;
    type Context = P::Context;
}

impl<A, B, L: Language, M: Language, E> Pass<L, M, E> for Joined<A, B>
where
    Self: Joinable<L, M, Failure: Failure<Or<Infallible> = E>> + Declared<L, M, E>,
    Later<L, M, E, ()>: RunsJoined<Self, L, M, E>,
{
    fn __run<Sh: Shape>(&mut self, value: Sh::Of<Terms<L>>) -> Result<Sh::Of<Terms<M>>, E> {
        <() as RunsJoined<Self, L, M, E>>::each::<Sh>(self, value)
    }

    fn __run_with<S: Sort>(
        &mut self,
        term: Fix<L, S>,
        context: ContextOf<Self, L, M, E>,
    ) -> Result<Fix<M, S>, E> {
        <() as RunsJoined<Self, L, M, E>>::one(self, term, context)
    }

    fn __append<S: Sort>(&mut self, terms: Vec<Fix<L, S>>, splice: &mut Splice<M, S, E>) {
        <() as RunsJoined<Self, L, M, E>>::append(self, terms, splice);
    }
}
