//! `cargo variants mirror`: declares a parser's AST again, as a module for `#[variants::ast]`.
//!
//! The stages, each of which uses only those before it:
//!
//! 1. `load` gets the source of a crate from cargo, with its macros expanded.
//! 2. `resolve` says what the names in that source mean, and how an outside crate spells them.
//! 3. `model` finds the types that reach a sort, and what to declare for each.
//! 4. `validate` refuses a model that the macro would refuse.
//! 5. `emit` writes the file.

mod arguments;
mod check;
mod command;
mod emit;
mod load;
mod model;
mod resolve;
mod validate;

use std::process::ExitCode;

fn main() -> ExitCode {
    load::stand_in_for_rustc()
        .unwrap_or_else(|| command::run(arguments::parse()).map(|()| ExitCode::SUCCESS))
        .unwrap_or_else(|error| {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        })
}
