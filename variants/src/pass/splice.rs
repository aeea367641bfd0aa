//! The list into which a handler's results are *spliced*, when one node becomes any number.

use super::batch::Batch;
use crate::case::sort::Sort;
use crate::language::Language;

/// The list that a node is spliced into, and the error of a run that was adding to it.
pub struct Splice<M: Language, S: Sort, E> {
    pub(super) list: Batch<M, S>,
    pub(super) failure: Option<E>,
    /// How many terms were hoisted before the node that was begun last.
    pub(super) mark: usize,
}

/// What a handler is given. It is `None` unless its node is in a list.
pub type Around<'a, M, S, E> = Option<&'a mut Splice<M, S, E>>;
