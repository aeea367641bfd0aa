//! Values that exist only as types: booleans, ids, and the results of searches.
//!
//! rustc computes with them when it resolves an associated type.

pub(crate) mod access;
pub(crate) mod bool;
pub(crate) mod build_time;
pub(crate) mod id;
pub(crate) mod never;
#[macro_use]
pub(crate) mod probe;
pub(crate) mod search;
pub(crate) mod witness;
pub(crate) mod wording;
