//! Runs a Lox program: `cargo run --release --example lox -- FILE`.

use std::process::ExitCode;

fn main() -> ExitCode {
    lox_lang::cli::main(lox_lang::parser::parse)
}
