//! How names are followed through the parser's source, and spelt in the mirror.

use crate::support::{Package, text};
use crate::{EDITION, PARSER, assert_has, with_parser};

#[test]
fn modules_imports_and_macros_are_followed() {
    let package = with_parser(
        "imports",
        r#"pub mod ast { pub use crate::tree::{Block, Call, Expression as Expr}; }
        #[path = "elsewhere.rs"] mod tree;
        #[doc(hidden)] pub mod __private { pub use crate::tokens::Name; }
        pub mod tokens { pub use self::deep::*; mod deep { pub use super::*; pub struct Name; } }"#,
    );
    package.write(
        "parser/src/elsewhere.rs",
        r#"use super::tokens::{self as words};
        use std::collections::btree_map::BTreeMap as Map;
        use std::str;
        const WIDTH: usize = 2;
        type Child<T = Expression> = Box<T>;
        macro_rules! node { ($name:ident) => { pub struct $name(pub Vec<$crate::ast::Expr>); } }
        node!(Call);
        include!("included.rs");
        pub enum Expression {
            Name(words::Name, Box<str>), Not(Child), Call(Call), Block(Block),
            Record { r#type: Map<String, Self>, pair: [Child; WIDTH] },
            #[doc(hidden)] #[deprecated] Old,
        }"#,
    );
    package.write("parser/src/included.rs", "pub struct Block(pub Call);");
    assert_has(
        &package.mirror("parser::ast::Expr --sort Expr"),
        &[
            "#[sort] pub enum Expr { Name(parser::tokens::Name, Box<str>), Not(Box<Expr>)",
            "r#type: std::collections::BTreeMap<String, Expr>, pair: [Box<Expr>; 2] }, Old }",
            "} pub struct Block(pub Call); pub struct Call(pub Vec<Expr>);",
        ],
    );
}

#[test]
fn a_bare_name_is_first_that_of_the_roots_module() {
    let package = with_parser(
        "bare",
        "pub mod token { pub struct Type; } pub enum Type { Alias(token::Type, Box<Type>) }",
    );
    let sort = "#[sort] pub enum Type { Alias(parser::token::Type, Box<Type>) }";
    assert_has(&package.mirror("parser::Type --sort Type"), &[sort]);
}

#[test]
fn edition_2015_has_its_own_paths_and_keywords() {
    let package = Package::new("old", PARSER);
    package.library(
        "parser",
        "edition = '2015'",
        "pub mod span { pub struct Span; pub trait Extra {} }
        pub mod ast {
            use span::{Extra, Span};
            pub enum Expr { Fn { async: bool, body: Box<::ast::Expr> }, At(Span, Box<Extra>) }
        }",
    );
    let cases = "Fn { r#async: bool, body: Box<Expr> }, \
        At(parser::span::Span, Box<dyn parser::span::Extra>)";
    assert_has(&package.mirror("parser::ast::Expr --sort Expr"), &[cases]);
}

#[test]
fn other_crates_are_named_through_what_the_package_depends_on() {
    let package = Package::new("exports", PARSER);
    let needs = |name| format!("{EDITION}\n[dependencies]\n{name} = {{ path = '../{name}' }}");
    package.library("parser", &needs("tree"), "pub extern crate tree as ast;");
    package.library(
        "tree",
        &needs("text"),
        "pub use text::size;
        pub type Atom = text::Interned<u8>;
        pub enum Expr { Not(Box<Expr>), At(text::size::Range, Atom) }
        pub struct File(pub Expr, pub text::Source);",
    );
    package.library(
        "text",
        "version = '0.3.1'\nedition = '2024'",
        "pub mod size { pub struct Range; } pub struct Interned<T>(T); pub struct Source;",
    );
    let mirror = package.mirror("parser::ast::Expr --sort Expr");
    assert_has(
        &mirror,
        &["At(parser::ast::size::Range, parser::ast::Atom)"],
    );
    let parts = [
        "add these dependencies",
        r#"text = "0.3.1" # for `Source` in `File`"#,
    ];
    package.refuses("parser::ast::File --sort Expr", &parts);
}

#[test]
fn what_cannot_be_seen_into_is_reported() {
    let package = with_parser(
        "opaque",
        "pub trait Plugin { type Data; }
        pub struct Custom(Box<dyn Plugin<Data = u8>>);
        pub enum Expr {
            Not(Box<Expr>), Custom(Custom), Next(<std::vec::IntoIter<u8> as Iterator>::Item),
        }",
    );
    let output = package.run("parser::Expr --sort Expr");
    let warnings = [
        "`Custom.0` has `dyn Plugin<Data = u8>`, which cannot be seen into",
        "`Expr::Next.0` has `<IntoIter<u8> as Iterator>::Item`",
    ];
    assert!(output.status.success());
    assert_has(&text(&output.stderr), &warnings);
    assert_has(&text(&output.stdout), &warnings);
    let output = package.run("parser::Expr --sort Expr --leaf Custom");
    assert!(!text(&output.stderr).contains("Custom"));
}
