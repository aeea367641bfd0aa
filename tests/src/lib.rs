//! Cases, languages and passes that the tests use from another crate.

pub mod arith;
pub mod large;
pub mod query;
pub mod statements;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
mod readme {}
