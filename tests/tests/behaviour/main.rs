//! What the library does, seen from another crate. One binary, since each would link the same code.
#![allow(
    clippy::type_complexity,
    clippy::vec_box,
    reason = "such types are what is tested"
)]

mod annotations;
mod ast;
mod ast_modules;
mod ast_parameters;
mod ast_serde;
mod ast_shapes;
mod children;
mod crossed_passes;
mod declarations;
mod defaults;
mod guards;
mod handlers;
mod hooks;
mod hygiene;
mod joined;
mod languages;
mod long_languages;
mod matching;
mod mirror_model;
mod mirrors;
mod nested;
mod nested_model;
mod ordinary_rust;
mod own_traits;
mod paper;
mod passes;
mod patterns;
mod properties;
mod rules;
mod serialization;
mod splicing;
mod std_traits;
mod traversals;

use variants::prelude::*;
use variants_tests::holds;

trait Same<T> {}

impl<T> Same<T> for T {}

/// Compiles only if the two types are equal.
fn same<A: Same<B>, B>() {}

fn names<L: Language>() -> Vec<&'static str> {
    L::cases().iter().map(|case| case.name()).collect()
}

fn shown(value: impl std::fmt::Debug) -> String {
    format!("{value:?}")
}
