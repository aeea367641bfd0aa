//! For build time only: the bounds of joined passes as one bound, which rustc proves once.

use alloc::vec::Vec;

use crate::case::sort::Sort;
use crate::children::Shape;
use crate::language::Language;
use crate::pass::annotations::{Ordinary, Policy};
use crate::pass::run::Runs;
use crate::pass::splice::Splice;
use crate::pass::travel::choose::Anywhere;
use crate::pass::{Declared, Pass};
use crate::term::{Fix, Terms};

/// Gathers the bounds that the joined passes `X` need in order to run. It is implemented for `()` only, so
/// that `run.rs` can put the bound off with `Later`.
pub trait RunsJoined<X: Declared<L, M, E>, L: Language, M: Language, E> {
    fn each<Sh: Shape>(pass: &mut X, value: Sh::Of<Terms<L>>) -> Result<Sh::Of<Terms<M>>, E>
    where
        X: Pass<L, M, E>;
    fn one<S: Sort>(pass: &mut X, term: Fix<L, S>, context: X::Context) -> Result<Fix<M, S>, E>
    where
        X: Pass<L, M, E>;
    fn append<S: Sort>(pass: &mut X, terms: Vec<Fix<L, S>>, splice: &mut Splice<M, S, E>)
    where
        X: Pass<L, M, E>;
}

impl<X: Runs<L, M, E, Anywhere>, L: Language, M: Language, E> RunsJoined<X, L, M, E> for ()
where
    Ordinary: Policy<X, L, M, E>,
{
    fn each<Sh: Shape>(pass: &mut X, value: Sh::Of<Terms<L>>) -> Result<Sh::Of<Terms<M>>, E>
    where
        X: Pass<L, M, E>,
    {
        pass.__each::<Ordinary, Sh>(Default::default(), value)
    }

    fn one<S: Sort>(pass: &mut X, term: Fix<L, S>, context: X::Context) -> Result<Fix<M, S>, E>
    where
        X: Pass<L, M, E>,
    {
        pass.__one::<Ordinary, S>(Default::default(), term, context)
    }

    fn append<S: Sort>(pass: &mut X, terms: Vec<Fix<L, S>>, splice: &mut Splice<M, S, E>)
    where
        X: Pass<L, M, E>,
    {
        pass.__into::<Ordinary, S>(Default::default(), terms, splice);
    }
}
