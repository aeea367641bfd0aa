//! What tells one case, or one sort, from another at the type level.

pub(crate) mod choice;
pub(crate) mod id;
pub(crate) mod sort;
pub(crate) mod sort_set;
