//! Mirrors real parsers and small fixtures, compiles each mirror, and takes input there and back.
//!
//! Each file of `programs/` becomes the `main.rs` of a scratch package, and each of `fixtures/` the
//! crate `parser` under `programs/fixture.rs`.

#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::path::Path;

use support::{Package, success};

const HERE: &str = env!("CARGO_MANIFEST_DIR");

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(HERE).join(path)).unwrap()
}

fn package(name: &str, program: &str, dependencies: &str) -> Package {
    let dependencies = format!("variants = {{ path = '{HERE}/../variants' }}\n{dependencies}");
    let mut package = Package::new(&format!("mirror_{name}"), &dependencies);
    package.target = package.folder.with_file_name("target");
    // The same versions of the library's dependencies as in the other tests.
    package.write("Cargo.lock", read("../Cargo.lock"));
    package.write(
        "src/main.rs",
        read(&format!("tests/parsers/programs/{program}.rs")),
    );
    package.write(
        "src/round_trip.rs",
        read("tests/parsers/programs/round_trip.rs"),
    );
    let lints = "[lints.rust]\nwarnings = 'deny'\nmissing_docs = 'deny'\n\
        [lints.clippy]\npedantic = 'deny'\n";
    let manifest = fs::read_to_string(package.folder.join("Cargo.toml")).unwrap();
    package.write("Cargo.toml", manifest + lints);
    package
}

fn cargo(package: &Package, arguments: &str) -> String {
    let mut cargo = package.command(env!("CARGO"));
    success(&cargo.args(arguments.split(' ')).output().unwrap())
}

fn round_trip(package: &Package, arguments: &str) {
    package.write("src/mirror.rs", package.mirror(arguments));
    cargo(package, "fmt --check");
    assert_eq!(
        cargo(package, "run --quiet").lines().last(),
        Some("came back")
    );
}

fn fixture(name: &str, arguments: &str) {
    // Packages of one name would share their place in the target folder.
    let dependency = format!("parser = {{ path = '{name}', package = '{name}' }}");
    let package = package(name, "fixture", &dependency);
    let source = read(&format!("tests/parsers/fixtures/{name}.rs"));
    package.library(name, "edition = '2024'", &source);
    round_trip(&package, arguments);
    assert_eq!(package.mirror("--check src/mirror.rs"), "");
    cargo(&package, "clippy --quiet --no-deps");
    // A mirror that nothing uses yet has no warnings either.
    package.write("src/main.rs", "//! Unused.\nmod mirror;\nfn main() {}\n");
    cargo(&package, "clippy --quiet --no-deps");
}

#[test]
fn sqlparser() {
    let package = package("sqlparser", "sql", "sqlparser = '=0.64.0'");
    round_trip(
        &package,
        "sqlparser::ast::Statement --sort Expr --sort Query",
    );
}

#[test]
fn rustpython() {
    // The default crate for big integers takes long to build.
    let parser = "rustpython-parser = \
        { version = '=0.4.0', default-features = false, features = ['num-bigint'] }";
    let package = package("rustpython", "python", parser);
    round_trip(
        &package,
        "rustpython_parser::ast::Mod --sort Expr --sort Stmt --sort Pattern",
    );
}

#[test]
fn lang_c() {
    let package = package("lang_c", "c", "lang-c = '=0.15.1'");
    let arguments = "lang_c::ast::TranslationUnit --sort Expression --sort Statement";
    round_trip(&package, arguments);
    round_trip(&package, &format!("{arguments} --wrapper Node"));
}

#[test]
fn regex_syntax() {
    let package = package("regex_syntax", "regex", "regex-syntax = '=0.8.11'");
    round_trip(
        &package,
        "regex_syntax::ast::Ast --sort Ast --sort ClassSet",
    );
}

#[test]
fn graphql_parser() {
    let package = package("graphql_parser", "graphql", "graphql-parser = '=0.4.1'");
    for root in ["Document", "Document<&str>"] {
        let sorts = "--sort Selection --sort Value";
        round_trip(&package, &format!("graphql_parser::query::{root} {sorts}"));
    }
}

#[test]
fn fluent_syntax() {
    let package = package("fluent_syntax", "fluent", "fluent-syntax = '=0.12.0'");
    let flags = "--sort Expression --flatten InlineExpression";
    round_trip(
        &package,
        &format!("fluent_syntax::ast::Resource<&str> {flags}"),
    );
}

#[test]
fn dropped_and_shared_children() {
    fixture("ownership", "parser::File --sort Expr");
}

#[test]
fn wrappers() {
    let wrappers = "--wrapper Expr --wrapper Spanned --wrapper Node";
    let sorts = "--sort ExprKind --sort Stmt --sort Pattern";
    fixture("wrappers", &format!("parser::Block {sorts} {wrappers}"));
}

#[test]
fn flattened_enums() {
    let flags = "--flatten Literal --flatten Number --flatten Control";
    fixture("flatten", &format!("parser::Expr --sort Expr {flags}"));
}

#[test]
fn collections() {
    fixture(
        "collections",
        "parser::Expr --sort Expr --list Arguments --list Table",
    );
}

#[test]
fn generics() {
    fixture("generics", "parser::Program --sort Expr --sort Block");
}

#[test]
fn a_generic_root() {
    fixture("root", "parser::Main --sort Filter --wrapper Spanned");
}

#[test]
fn names_that_clash() {
    let sorts = "--sort Parser --sort Syntax --sort Crate --sort Type --sort Variants";
    fixture("names", &format!("parser::ast::Parser {sorts}"));
}
