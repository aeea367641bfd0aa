//! Which parameters stay, and which are replaced by their one argument.

use crate::{assert_has, with_parser};

const PARSER: &str = "
    pub trait Text<'a> { type Value; }
    impl<'a> Text<'a> for &'a str { type Value = Self; }
    pub enum Value<'v, V: Text<'v>> { Name(V::Value), List(Vec<Self>) }
    pub struct Document<'a, T> where T: Text<'a> { pub value: Value<'a, T> }

    pub enum Expr<N = String> { Name(Node<N>), Not(Node<Box<Expr<N>>>) }
    pub struct Node<T>(pub T, pub u32);
    pub struct File(pub Expr<u8>);
    pub type Program = Vec<Expr<char>>;
    pub struct Mixed(pub Expr<u8>, pub Expr<u16>);
    pub struct Bounded<T: Send>(pub T);
    pub struct Twice(pub Bounded<Expr>, pub Bounded<Vec<Expr>>);";

#[test]
fn an_open_root_gives_its_parameters_to_all() {
    let package = with_parser("open", PARSER);
    let value = "enum Value<'a, T: parser::Text<'a>> { Name(T::Value), List(Vec<Value<'a, T>>) }";
    assert_has(&package.mirror("parser::Document --sort Value"), &[value]);
    assert_has(
        &package.mirror("parser::Expr --sort Expr"),
        &[
            "#[sort] pub enum Expr<N = String> { Name(parser::Node<N>), Not(Node<Box<Expr<N>>>) }",
            "pub struct Node<T>(pub T, pub u32);",
        ],
    );
}

#[test]
fn a_parameter_with_one_argument_is_replaced() {
    let package = with_parser("closed", PARSER);
    for (root, argument) in [("File", "u8"), ("Program", "char"), ("Expr<bool>", "bool")] {
        let sort = format!(
            "#[mirrors(parser::Expr<{argument}>)] \
             pub enum Expr {{ Name(parser::Node<{argument}>), Not(Node<Box<Expr>>) }}"
        );
        assert_has(
            &package.mirror(&format!("parser::{root} --sort Expr")),
            &[&sort],
        );
    }
    let value = "#[mirrors(parser::Value<'a, &'a str>)] pub enum Value<'a> { Name(&'a str),";
    assert_has(
        &package.mirror("'parser::Document<&str>' --sort Value"),
        &[value],
    );
}

#[test]
fn what_cannot_vary_is_refused() {
    let package = with_parser("varying", PARSER);
    let parts = ["cannot mirror `Expr`: its `N` is both `u8` and `u16`"];
    package.refuses("parser::Mixed --sort Expr", &parts);
    let parts = [
        "a parameter with bounds cannot stand for a sort",
        "`--leaf Bounded`",
    ];
    package.refuses("parser::Twice --sort Expr", &parts);
    package.refuses(
        "parser::Expr<Missing> --sort Expr",
        &["needs a type for `Missing`"],
    );
}

#[test]
fn a_sort_in_the_arguments_of_a_root_is_never_taken_for_payload() {
    let package = with_parser(
        "root_arguments",
        "pub enum Expr { Nil, Not(Box<Expr>) }
        pub struct File<E = Expr> { pub first: Expr, pub rest: Vec<Item<E>> }
        pub struct Item<T>(pub T);
        pub struct Twice<E>(pub Expr, pub E, pub Option<Box<Twice<u8>>>);",
    );
    let file =
        "#[mirrors(parser::File)] pub struct File { pub first: Expr, pub rest: Vec<Item<Expr>> }";
    for root in ["File", "File<parser::Expr>"] {
        assert_has(
            &package.mirror(&format!("parser::{root} --sort Expr")),
            &[file],
        );
    }
    let message = "only a root gives its `E` a sort";
    package.refuses("parser::Twice<parser::Expr> --sort Expr", &[message]);
}
