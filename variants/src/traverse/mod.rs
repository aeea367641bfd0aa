//! Traversals for any language. All go left to right, in field order, and through every sort.

mod fold;
mod rewrite;
pub(crate) mod term_ref;
pub(crate) mod walk;
