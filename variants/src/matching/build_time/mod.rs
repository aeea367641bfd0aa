//! For build time only: two shortcuts for the most common matches on a known language.

pub(crate) mod by_rank;
pub(crate) mod known_child;
