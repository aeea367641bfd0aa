//! What `cases!(match ..)` calls to turn its subject into an enum with one variant per case named
//! in the arms, so that the rest is a native `match`.
//! Concrete and generic code need different bounds, so probes choose how.

pub(crate) mod arms;
mod child;
pub(crate) mod coverage;
pub(crate) mod exhaustive;
pub(crate) mod guard;
pub(crate) mod partial;
pub(crate) mod reach;
pub(crate) mod rest;
pub(crate) mod slice;
pub(crate) mod step;
pub(crate) mod subject;
mod upper;
