//! The ways in which a pass *travels* through the nodes that it has no handler for.
//!
//! They all give the same result, and differ in speed and in how much code rustc has to compile.
//! `choose.rs` picks one.

pub(crate) mod aligned;
pub(crate) mod choose;
pub(crate) mod in_place;
pub(crate) mod moved;
pub(crate) mod rebuilding;
pub(crate) mod wording;

use crate::case::functor::Mapper;
use crate::case::sort::Sort;
use crate::children::Shape;
use crate::language::Language;
use crate::term::{Fix, Terms};

/// How a pass gets through the nodes that it has no handler for.
pub trait Travel<X, L: Language, M: Language, Handled> {
    /// Carries one node over, and has `driver` translate its children.
    fn carry<S: Sort, D: Drive<L, M>>(term: Fix<L, S>, driver: &mut D) -> Fix<M, S>;
    /// Has `driver` translate each term in `value`.
    fn each<Sh: Shape, D: Drive<L, M>>(value: Sh::Of<Terms<L>>, driver: &mut D)
    -> Sh::Of<Terms<M>>;
}

/// What travelling needs of a [`Driver`].
pub trait Drive<L: Language, M: Language>: Mapper<Terms<L>, Terms<M>> {
    const ANNOTATES_ALL: bool;

    /// Whether the pass has nothing to do at this node but carry it: no handler, no hook and no failure.
    fn only_carries<S: Sort>(&self, term: &Fix<L, S>) -> bool;
    /// The annotation for a carried node, which had `old`, and whose case is at `position` in its row.
    fn convert<S: Sort>(
        &mut self,
        old: Option<L::Annotation>,
        position: usize,
    ) -> Option<M::Annotation>;
}
