//! The *mark* of a term, which is kept in two spare bits of its pointer. `settle.rs` says how it is used.

/// The values of a mark. With them, a pass can tell the nodes that a handler has built from those that were
/// there before.
pub(crate) struct Mark;

impl Mark {
    /// No pass has seen the node since it was built or edited.
    pub(crate) const NEW: usize = 0;
    /// The node and all nodes below it are settled: each has been offered an annotation, though it may have none.
    pub(crate) const SETTLED: usize = 1;
    /// `#[annotate]` made up the node's annotation, with no old one to go by. If an enclosing handler built
    /// the node, it gets a better annotation when that handler returns.
    pub(crate) const PROVISIONAL: usize = 2;
    /// The node's own annotation is final, but nodes below it may have provisional ones.
    pub(crate) const VISITED: usize = 3;
}
