//! The Lox language of Robert Nystrom's "Crafting Interpreters", as a parser, six small passes and
//! an evaluator. Read `syntax.rs`, then `languages.rs`, then the passes.
#![allow(missing_docs, reason = "the cases are named as the book names them")]

pub mod cli;
pub mod error;
pub mod languages;
pub mod lexer;
pub mod parser;
pub mod passes;
mod print;
pub mod resolved;
pub mod runtime;
mod source;
pub mod syntax;
