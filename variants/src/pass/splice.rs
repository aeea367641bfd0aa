//! The list into which a handler's results are *spliced*, when one node becomes any number.

use super::batch::Batch;
use crate::case::sort::Sort;
use crate::language::Language;

/// The list that a node's results are spliced into. If a handler's last call of `run` adds to the list
/// directly and fails, its error is left here too (see `tail.rs`).
pub struct Splice<M: Language, S: Sort, E> {
    pub(super) list: Batch<M, S>,
    pub(super) failure: Option<E>,
    /// How many hoisted terms were waiting when the driver began the list's latest node.
    pub(super) mark: usize,
}

/// The list around a handler's node. It is `None` if the node is not in a list that is being spliced.
pub type Around<'a, M, S, E> = Option<&'a mut Splice<M, S, E>>;
