//! The first consumer of terms: what `cases!(match ..)` calls.
//!
//! The macro writes one native `match`. This folder turns the *subject*, the value that the user matches, into an
//! enum that the native match can look at. How it does so depends on the last arm: see `exhaustive` if that names a
//! case, `partial` if it is `_`, and `rest` if it is a binding. `nested` is for patterns that look into children.

pub(crate) mod arms;
pub(crate) mod build_time;
pub(crate) mod cover;
pub(crate) mod coverage;
pub(crate) mod exhaustive;
pub(crate) mod nested;
pub(crate) mod partial;
pub(crate) mod rest;
pub(crate) mod subject;
pub(crate) mod widen;
pub(crate) mod wording;
