//! What the file declares, and the attributes that it gives each type.

use crate::support::Package;
use crate::{EDITION, PARSER, assert_has, with_parser};

#[test]
fn the_whole_file() {
    let package = with_parser(
        "whole",
        "/// Docs are not copied.
        #[derive(Clone, Debug, Default)] #[non_exhaustive] #[repr(u8)]
        pub enum Expr { #[default] Nil = 3, Name(Name), Not(Box<Expr>) }
        #[derive(Clone, Debug)] pub struct Name(String);
        pub struct File { pub name: Name, pub values: Vec<Expr> }
        pub struct Unreached(pub Expr);",
    );
    assert_eq!(
        package.mirror("parser::File --sort Expr"),
        include_str!("whole_file.txt")
    );
}

#[test]
fn only_traits_that_are_sure_to_derive() {
    let package = with_parser(
        "derives",
        "use std::collections::HashMap;
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)] pub enum Full { Not(Box<Full>) }
        #[derive(Clone, PartialEq, Eq)] pub enum Expr { Float(Float), Not(Box<Expr>) }
        #[derive(Clone, PartialEq)] pub struct Float(pub f64, pub Option<Box<Expr>>);
        impl Eq for Float {}
        #[derive(Clone, PartialEq)] pub struct Scope<K: Eq + std::hash::Hash>(pub HashMap<K, Full>);
        pub struct Shown<T>(pub T);
        impl<T: std::fmt::Display> std::fmt::Debug for Shown<T> {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { self.0.fmt(f) }
        }
        pub struct Odd<T>(pub Shown<T>, pub Full);
        impl<T> std::fmt::Debug for Odd<T> {
            fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { Ok(()) }
        }",
    );
    assert_has(
        &package.mirror("parser::Scope parser::Odd parser::Expr --sort Full --sort Expr"),
        &[
            "#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)] pub enum Full",
            "#[derive(Clone, PartialEq)] pub enum Expr",
            "#[derive(Clone, PartialEq)] pub struct Scope",
            "; pub struct Odd",
        ],
    );
}

#[test]
fn known_collections_become_lists_and_others_on_request() {
    let package = Package::new("lists", PARSER);
    let manifest = format!("{EDITION}\n[dependencies]\nthin-vec = {{ path = '../thin-vec' }}");
    package.library(
        "parser",
        &manifest,
        "use {std::collections::*, thin_vec::ThinVec};
        pub enum Expr { Call(ThinVec<Expr>), Chain(Option<LinkedList<Expr>>), Set(HashSet<Expr>) }",
    );
    package.library(
        "thin-vec",
        EDITION,
        "pub struct ThinVec<T>(Vec<T>);
        impl<T> IntoIterator for ThinVec<T> {
            type Item = T;
            type IntoIter = std::vec::IntoIter<T>;
            fn into_iter(self) -> Self::IntoIter { self.0.into_iter() }
        }
        impl<T> FromIterator<T> for ThinVec<T> {
            fn from_iter<I: IntoIterator<Item = T>>(it: I) -> Self { Self(Vec::from_iter(it)) }
        }",
    );
    let cases = "Call(#[collect] Vec<Expr>), Chain(#[collect] Option<Vec<Expr>>), \
        Set(#[collect] Vec<Expr>)";
    assert_has(
        &package.mirror("parser::Expr --sort Expr --list HashSet"),
        &[cases],
    );
}

#[test]
fn wrappers_and_flattened_enums_are_marked() {
    let package = with_parser(
        "marks",
        "pub type Spanned<T> = (T, u32);
        pub enum Expr {
            Not(Box<Spanned<Expr>>), Name(Spanned<String>), Literal(Literal), Type(Box<Type>),
            Pair(Literal, Literal),
        }
        pub enum Literal { Nil, Number(Number) }
        pub enum Number { Zero }
        pub enum Type { Nil }",
    );
    let flags = "--wrapper Spanned --flatten Literal --flatten Number --flatten Type";
    assert_has(
        &package.mirror(&format!("parser::Expr --sort Expr {flags}")),
        &[
            "Not(Box<Spanned<Expr>>), Name((String, u32)), #[flatten] Literal(Literal),",
            "#[flatten(prefix = Type)] Type(Box<Type>), Pair(parser::Literal, parser::Literal)",
            "pub enum Literal { Nil, #[flatten] Number(Number) }",
            "#[wrapper] pub type Spanned<T> = (T, u32);",
        ],
    );
}
