//! The two spare bits of a term's pointer.

/// What a term's pointer says of its node, so that a pass can tell the nodes that a handler has built
/// from those that were there before.
pub(crate) struct Mark;

impl Mark {
    /// No pass has seen the node since it was built or edited.
    pub(crate) const NEW: usize = 0;
    /// The node, and everything in it, has had its chance of an annotation.
    pub(crate) const SETTLED: usize = 1;
    /// `#[annotate]` made the node's annotation from none. If the node was built by a handler further
    /// out, it gets a better one when that handler returns.
    pub(crate) const PROVISIONAL: usize = 2;
    /// The node's annotation is its own, but some below it may be provisional.
    pub(crate) const VISITED: usize = 3;
}
