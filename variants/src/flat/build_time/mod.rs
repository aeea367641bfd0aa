//! For build time only: two shortcuts that use what the macros know about the slots of a table.

pub(crate) mod aligned;
pub(crate) mod by_rank;
