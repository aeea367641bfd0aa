//! The message for each mistake in the flags, and for each type that cannot be mirrored.

use crate::with_parser;

#[test]
fn unknown_names() {
    let package = with_parser(
        "unknown",
        "pub mod ast {
            pub enum Expr { Not(Box<Expr>), A(a::Item), B(b::Item), Name(Name) }
            pub mod a { pub struct Item; }
            pub mod b { pub struct Item; }
            pub struct Name;
            pub struct Apart;
            pub trait Visit {}
            pub type List = Vec<Expr>;
        }",
    );
    for (arguments, message) in [
        (
            "parsr::Expr",
            "`parsr` is not a dependency of the package `unknown`: it has `parser`",
        ),
        ("Expr", "`Expr` is not a path to a type"),
        ("'parser::<'", "is not a path to a type"),
        ("parser::ast", "`parser::ast` is a module"),
        ("parser::ast::Visit", "is a trait"),
        (
            "parser::tree::Expr",
            "`parser` has no public type or module `tree`",
        ),
        (
            "parser::ast::Expr --language 'a b'",
            "a language is named like a type",
        ),
        (
            "parser::ast::Expr parser::ast::Name --sort Expr",
            "the root `Name` holds no sort",
        ),
    ] {
        package.refuses(arguments, &[message]);
    }
    for (flags, message) in [
        (
            "--sort Exp",
            "no type of that name can be reached from `Expr`; did you mean `Expr`?",
        ),
        (
            "--sort Apart",
            "cannot be reached from `Expr`; add it as a root",
        ),
        ("--sort List", "that is an alias of `Vec<Expr>`"),
        (
            "--sort Item",
            "give one of parser::ast::a::Item, parser::ast::b::Item",
        ),
        ("--sort Box", "`--sort` takes an enum or a struct"),
        (
            "--sort Expr --leaf Expr",
            "given to both `--sort` and `--leaf`",
        ),
        ("--sort Expr --flatten Name", "`--flatten` takes an enum"),
        (
            "--sort Expr --wrapper Name",
            "`--wrapper Name`: it holds no sort",
        ),
        (
            "--sort Expr --language Expr",
            "the parser has a type named `Expr`",
        ),
    ] {
        package.refuses(&format!("parser::ast::Expr {flags}"), &[message]);
    }
}

#[test]
fn types_that_cannot_be_built_from_outside() {
    let package = with_parser(
        "sealed",
        "pub enum Expr { Nil, Not(Box<Expr>) }
        pub struct Root<T> { pub items: Vec<Item<T>>, pub last: Expr }
        pub enum Item<T> { Some(T) }
        pub struct Private { pub(crate) inner: Expr }
        #[non_exhaustive] pub struct Open { pub inner: Expr }
        pub enum OpenCase { #[non_exhaustive] Case(Expr) }
        pub union Both { pub inner: std::mem::ManuallyDrop<Expr> }
        mod hidden { pub struct Hidden(pub super::Expr); pub struct Name; }
        pub struct HasHidden(pub hidden::Hidden);
        pub struct HasName(pub hidden::Name, pub Expr);",
    );
    let command = |name| format!("parser::Root<parser::{name}> --sort Expr");
    for (name, reason) in [
        ("Private", "its field `inner` is private"),
        ("Open", "it is `#[non_exhaustive]`"),
        ("OpenCase", "its variant `Case` is `#[non_exhaustive]`"),
        ("Both", "it is a union"),
    ] {
        let (headline, cure) = (
            format!("mirror `{name}`: {reason}"),
            format!("`--leaf {name}`"),
        );
        let trail = "reached through Root.items -> Item::Some.0";
        package.refuses(&command(name), &[&headline, trail, &cure]);
    }
    let parts = [
        "`parser::hidden::Hidden` has no public path",
        "`--leaf Hidden`",
    ];
    package.refuses(&command("HasHidden"), &parts);
    let parts = [
        "cannot mirror `HasName`",
        "`parser::hidden::Name` has no public path",
    ];
    package.refuses(&command("HasName"), &parts);

    let mirror = package.mirror(&format!("{} --leaf Private", command("Private")));
    crate::assert_has(&mirror, &["pub items: Vec<parser::Item<parser::Private>>"]);
}

#[test]
fn containers_that_passes_cannot_go_through() {
    let package = with_parser(
        "containers",
        "use std::{cell::RefCell, collections::*};
        pub enum Expr { Nil, Not(Box<Expr>) }
        pub struct Borrowed(pub &'static Expr);
        pub struct Raw(pub *const Expr);
        pub struct Cell(pub RefCell<Expr>);
        pub struct Key(pub HashMap<Expr, u8>);
        pub struct Failure(pub Result<u8, Expr>);
        pub struct Set(pub BTreeSet<Expr>);
        pub struct Wide(pub (Expr, u8, u8, u8, u8, u8, u8, u8, u8));
        pub struct Growing<T>(pub Expr, pub Option<Box<Growing<Vec<T>>>>, pub T);",
    );
    for (root, message) in [
        ("Borrowed", "`&'static Expr`: a term owns its children"),
        ("Raw", "`*const Expr`: a term owns its children"),
        ("Cell", "`RefCell<Expr>`: passes cannot go through"),
        ("Key", "`HashMap<Expr, u8>`: only the values of a map"),
        ("Failure", "the `Ok` of a `Result`"),
        ("Set", "`--list BTreeSet` mirrors it as a `Vec`"),
        ("Wide", "at most 8 fields"),
        ("Growing", "ever larger arguments"),
        (
            "Cell --list RefCell",
            "does not implement both `IntoIterator` and `FromIterator`",
        ),
    ] {
        package.refuses(&format!("parser::{root} --sort Expr"), &[message]);
    }
}

#[test]
fn wrappers_and_flattening_that_do_not_fit() {
    let wide: Vec<String> = (0..256).map(|it| format!("V{it}")).collect();
    let package = with_parser(
        "misfits",
        &format!(
            "pub enum Expr {{
                A(Lined<Box<Expr>>), B(Named), C(Pair), D(Unique), Wide(Wide), Loop(Loop),
                List(Vec<Listed>), Op(Op), Add, OpAdd,
            }}
            pub struct Lined<T>(pub T, pub u32);
            pub struct Named(pub Box<Expr>, pub String);
            pub struct Pair {{ pub left: Box<Expr>, pub right: Box<Expr> }}
            pub struct Unique(pub Box<Expr>, pub Token);
            pub struct Token;
            pub enum Wide {{ {} }}
            pub enum Loop {{ End, Again(Box<Loop>) }}
            pub enum Listed {{ One }}
            pub enum Op {{ Add }}",
            wide.join(", ")
        ),
    );
    for (flags, message) in [
        ("--wrapper Pair", "here `left` and `right` do"),
        ("--wrapper Unique", "an annotation must be `Clone`"),
        (
            "--wrapper Lined --wrapper Named",
            "`Lined` adds `(u32,)` to its node, and `Named` adds `(String,)`",
        ),
        (
            "--flatten Wide",
            "would have 265 cases, and a sort can have at most 256",
        ),
        ("--flatten Loop", "flattened into itself"),
        ("--flatten Listed", "no variant of a sort has that enum"),
        ("--flatten Op", "two cases named `OpAdd`"),
    ] {
        package.refuses(&format!("parser::Expr --sort Expr {flags}"), &[message]);
    }
}

#[test]
fn payloads_that_must_be_cloned() {
    let package = with_parser(
        "cloning",
        "pub struct Token;
        pub enum Expr { Token(Token), Not(Box<Expr>) }
        pub struct Shared(pub std::rc::Rc<Expr>);
        pub struct Dropped(pub Expr);
        impl Drop for Dropped { fn drop(&mut self) {} }",
    );
    let payload = "`Token` in `Expr::Token.0` is not `Clone`";
    package.refuses(
        "parser::Shared --sort Expr",
        &["shares its children", payload],
    );
    package.refuses(
        "parser::Dropped --sort Expr",
        &["implements `Drop`", payload],
    );
}
