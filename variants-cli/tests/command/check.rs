//! `--check`, and the list of candidates.

use crate::support::{BINARY, success, text};
use crate::{assert_has, with_parser};

const PARSER: &str = "pub enum Expr { Nil, If(Box<Arm>) } pub struct Arm { pub guard: Expr }";
const CHECK: &str = "--check src/mirror.rs";

#[test]
fn layout_does_not_make_a_file_stale() {
    let package = with_parser("layout", PARSER);
    let mirror = package.mirror("parser::Expr --sort Expr --language Parsed");
    let changed = mirror
        .replace("    ", "\t")
        .replace(",\n\t}", "}")
        .replace('\n', "\r\n");
    package.write("src/mirror.rs", format!("\u{FEFF}{changed}"));
    assert_eq!(package.mirror(CHECK), "");
    let in_full = format!("parser::Expr --sort Expr --language Parsed {CHECK}");
    assert_eq!(package.mirror(&in_full), "");
    // The package is the file's, wherever the command is run.
    let mut elsewhere = package.command(BINARY);
    elsewhere.current_dir(package.folder.join("parser"));
    elsewhere.args(["variants", "mirror", "--check"]);
    success(
        &elsewhere
            .arg(package.folder.join("src/mirror.rs"))
            .output()
            .unwrap(),
    );
    let other_language = format!("parser::Expr --sort Expr {CHECK}");
    package.refuses(&other_language, &["the code around the types differs"]);
}

#[test]
fn a_change_of_the_parser_names_the_type() {
    let package = with_parser("stale", PARSER);
    package.write("src/mirror.rs", package.mirror("parser::Expr --sort Expr"));
    package.write(
        "parser/src/lib.rs",
        PARSER.replace("pub guard", "pub n: u8, pub guard"),
    );
    let cure = "cargo variants mirror parser::Expr --sort Expr --language Surface > src/mirror.rs";
    package.refuses(CHECK, &["src/mirror.rs is stale: `Arm` differs", cure]);
}

#[test]
fn a_file_that_is_no_mirror_is_explained() {
    let package = with_parser("unreadable", PARSER);
    package.refuses(CHECK, &["src/mirror.rs is empty"]);
    package.refuses("--check missing.rs", &["cannot read missing.rs"]);
    for (contents, reason) in [
        (&b"\xFF\xFE/\0/\0"[..], "is in UTF-16"),
        (b"// \xE9", "is not in UTF-8"),
        (b"mod syntax {}", "its first lines give no command"),
        (b"// cargo variants mirror --odd", "is not valid"),
        (
            b"// cargo variants mirror parser::Expr",
            "`--check` needs a `--sort`",
        ),
        (
            b"// cargo variants mirror parser::Expr --sort Expr\nmod {",
            "not valid Rust",
        ),
    ] {
        package.write("src/mirror.rs", contents);
        package.refuses(CHECK, &[reason]);
    }
}

#[test]
fn without_a_sort_the_candidates_are_listed() {
    let package = with_parser(
        "candidates",
        "pub struct File(pub Vec<Node<Stmt>>);
        pub struct Node<T> { pub node: T, pub line: u32 }
        pub enum Stmt { Eval(Expr), Loop(Box<Node<Stmt>>) }
        pub struct Expr { pub kind: ExprKind, pub line: u32 }
        pub enum ExprKind { Nil, Not(Box<Expr>), Binary(Op, Vec<Expr>) }
        pub enum Op { Add }
        pub struct Tree(pub Vec<Tree>);",
    );
    let output = package.run("parser::File");
    assert!(output.status.success() && output.stdout.is_empty());
    let list = "are: ExprKind 3 variants Stmt 2 variants Likely types for `--wrapper`: Expr, Node";
    assert_has(&text(&output.stderr), &[list]);
    let parts = ["No recursive enum", "These structs are recursive: Tree"];
    assert_has(&text(&package.run("parser::Tree").stderr), &parts);
}
