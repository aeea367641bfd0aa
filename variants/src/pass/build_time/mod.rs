//! For build time only: traits that change how often rustc proves a bound, or where it puts the code.

pub(crate) mod finds;
pub(crate) mod recursion;
