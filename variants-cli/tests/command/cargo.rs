//! The ways in which a package can depend on a parser, and in which the command can be started.

use std::path::Path;

use crate::support::{BINARY, Package, success, text};
use crate::{EDITION, PARSER, assert_has, with_parser};

const SMALL: &str = "pub enum Expr { Nil, Not(Box<Expr>) }";
const GATED: &str = r#"pub enum Expr {
    Not(Box<Expr>),
    #[cfg(feature = "a")] A,
    #[cfg(feature = "b")] B,
    #[cfg(feature = "c")] C,
}"#;
const FEATURES: &str = "edition = '2024'\n[features]\ndefault = ['c']\na = []\nb = []\nc = []";

#[test]
fn features_are_those_of_the_package_and_not_of_its_workspace() {
    let package = Package::new(
        "features",
        "parser = { path = 'parser', default-features = false, features = ['a'] }\n\
         [build-dependencies]\nparser = { path = 'parser' }",
    );
    let manifest = std::fs::read_to_string(package.folder.join("Cargo.toml")).unwrap();
    let members = "[workspace]\nmembers = ['sibling']\ndefault-members = ['.', 'sibling']";
    package.write("Cargo.toml", manifest.replace("[workspace]", members));
    package.write("build.rs", "fn main() {}");
    package.library("parser", FEATURES, GATED);
    let sibling = "[dependencies]\nparser = { path = '../parser', features = ['b'] }";
    package.library("sibling", &format!("{EDITION}\n{sibling}"), "");

    let mirror = package.mirror("parser::Expr --sort Expr");
    assert_has(&mirror, &["enum Expr { Not(Box<Expr>), A }"]);
    let mirror = package.mirror("parser::Expr --sort Expr --manifest-path sibling/Cargo.toml");
    assert_has(&mirror, &["enum Expr { Not(Box<Expr>), B, C }"]);
}

#[test]
fn an_optional_parser_needs_its_feature() {
    let package = Package::new("optional", "parser = { path = 'parser', optional = true }");
    package.library("parser", EDITION, SMALL);
    package.refuses("parser::Expr --sort Expr", &["`--features`"]);
    let mirror = package.mirror("parser::Expr --sort Expr --features parser");
    assert_has(&mirror, &["--features parser", "enum Expr"]);
}

#[test]
fn the_parser_may_be_a_dev_dependency() {
    let package = Package::new("dev", &format!("[dev-dependencies]\n{PARSER}"));
    package.library("parser", EDITION, SMALL);
    assert_has(&package.mirror("parser::Expr --sort Expr"), &["Nil"]);
}

#[test]
fn crates_may_be_renamed_and_present_in_two_versions() {
    let package = Package::new(
        "versions",
        "old = { path = 'old', package = 'parser' }\nnew = { git = 'URL', package = 'parser' }\n\
         ast = { path = 'variants', package = 'variants' }\n\
         [profile.dev.package.'parser@1.0.0']\nopt-level = 1",
    );
    for (folder, version, case) in [("old", 1, "Old"), ("new", 2, "New")] {
        let manifest = format!("[package]\nname = 'parser'\nversion = '{version}.0.0'\n{EDITION}");
        package.write(&format!("{folder}/Cargo.toml"), manifest);
        package.write(&format!("{folder}/src/lib.rs"), SMALL.replace("Nil", case));
    }
    package.library("variants", EDITION, "");
    let identity = "-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false";
    for step in ["init", "add .", &format!("{identity} commit -m start")] {
        let mut git = package.command("git");
        success(
            &git.args(["-C", "new"])
                .args(step.split(' '))
                .output()
                .unwrap(),
        );
    }
    let url = format!("file://{}", package.folder.join("new").display());
    let manifest = std::fs::read_to_string(package.folder.join("Cargo.toml")).unwrap();
    package.write("Cargo.toml", manifest.replace("URL", &url));

    for (root, case) in [("old", "Old"), ("new", "New")] {
        let mut command = package.command(BINARY);
        // Cargo keeps a copy of each git dependency in its home.
        command.env("CARGO_HOME", package.folder.join("home"));
        command.args([
            "variants",
            "mirror",
            &format!("{root}::Expr"),
            "--sort",
            "Expr",
        ]);
        let header = format!("#[ast::ast(Surface, mirrors = {root}, crate = ast)]");
        assert_has(&success(&command.output().unwrap()), &[&header, case]);
    }
}

#[test]
fn it_leaves_the_users_build_fresh() {
    let package = with_parser("fresh", SMALL);
    let script = r#"fn main() { println!("cargo::rerun-if-env-changed=RUSTC_BOOTSTRAP"); }"#;
    package.write("parser/build.rs", script);
    package.write("src/main.rs", "fn main() {}");
    let check = || {
        package
            .command(env!("CARGO"))
            .arg("check")
            .output()
            .unwrap()
    };
    success(&check());
    assert_has(&package.mirror("parser::Expr --sort Expr"), &["Nil"]);
    let log = text(&check().stderr);
    assert!(!log.contains("parser v"), "{log}");
}

#[test]
fn cargo_starts_it_and_rustfmt_is_optional() {
    let package = with_parser("subcommand", SMALL);
    let path = std::env::var_os("PATH").unwrap();
    let folder = Path::new(BINARY).parent().unwrap().to_owned();
    let path = std::env::join_paths(std::iter::once(folder).chain(std::env::split_paths(&path)));
    let mut cargo = package.command(env!("CARGO"));
    cargo
        .env("PATH", path.unwrap())
        .env("RUSTFMT", "no-such-rustfmt");
    cargo.args("variants mirror parser::Expr --sort Expr".split(' '));
    let mirror = success(&cargo.output().unwrap());
    let item = "mod syntax {\n    #[sort]\n    pub enum Expr {\n        Nil,\n";
    assert!(mirror.contains(item), "{mirror}");
}

#[test]
fn a_broken_parser_or_a_bare_workspace_is_an_error() {
    let package = with_parser("broken", "pub enum Expr { A B }");
    let parts = ["cannot read the crate `parser`", "parser/src/lib.rs"];
    package.refuses("parser::Expr --sort Expr", &parts);
    package.write("Cargo.toml", "[workspace]\nmembers = ['parser']");
    package.refuses(
        "parser::Expr --sort Expr",
        &["not a package", "--manifest-path"],
    );
    package.write("Cargo.toml", "[");
    package.refuses(
        "parser::Expr --sort Expr",
        &["cargo cannot read the package"],
    );
}
