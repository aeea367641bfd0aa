//! Finding the children in a field, by trait and not by the spelling of its type.

pub(crate) mod container;
pub(crate) mod infer;
pub(crate) mod reach;
pub(crate) mod shape;
