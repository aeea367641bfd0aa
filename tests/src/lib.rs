//! Cases, languages and passes that the tests use from another crate.

pub mod arith;
pub mod large;
pub mod statements;
