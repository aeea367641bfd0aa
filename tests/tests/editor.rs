//! What the macros write for rust-analyzer is sound Rust, with the types that rustc sees.
//!
//! The macros know the editor by the name of its program, so a renamed copy of rustc stands in for it.

mod outside;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use outside::{Outside, workspace};

/// The copy finds its libraries at `../lib`.
fn renamed_rustc(folder: &Path) -> PathBuf {
    let sysroot = Command::new("rustc").arg("--print=sysroot").output();
    let sysroot = PathBuf::from(String::from_utf8(sysroot.unwrap().stdout).unwrap().trim());
    let _ = fs::remove_dir_all(folder);
    fs::create_dir_all(folder.join("bin")).unwrap();
    std::os::unix::fs::symlink(sysroot.join("lib"), folder.join("lib")).unwrap();
    let copy = folder.join("bin/rustc-analyzer");
    fs::copy(sysroot.join("bin/rustc"), &copy).unwrap();
    copy
}

/// The library has another name here, so the output must not say `::variants`.
const ROWS: &str = "
    use renamed::prelude::*;

    #[variant(crate = renamed)] struct Const(i64);
    #[variant(crate = renamed)] struct Plus<E>(E, E);

    fn same(term: Fix<cases![Plus, Const]>) -> Fix<Coproduct<Const, Plus>> { term }
    fn main() {}
";

const HALF_TYPED: &str = "fn main() { renamed::cases!(match 1 { 0 => {} Pl }) }";

#[test]
fn programs_compile_as_the_editor_sees_them() {
    let library = workspace().join("variants");
    let project = Outside::new(
        "editor",
        &format!("renamed = {{ package = 'variants', path = {library:?} }}"),
    );
    let rustc = renamed_rustc(&project.0.join("toolchain"));
    let errors = |mut cargo: Command| {
        cargo.env("CARGO_TARGET_DIR", project.0.join("target"));
        let output = cargo.env("RUSTC", &rustc).output().unwrap();
        (!output.status.success()).then(|| String::from_utf8(output.stderr).unwrap())
    };

    // This error is rustc's own, which shows that the macros took the copy for the editor.
    let passed_on = errors(project.cargo("check", HALF_TYPED)).unwrap();
    assert!(passed_on.contains("arm with no body"), "{passed_on}");

    let mut examples = Command::new(env!("CARGO"));
    examples.args(["check", "--package=variants-examples", "--all-targets"]);
    examples.current_dir(workspace());
    for cargo in [project.cargo("check", ROWS), examples] {
        if let Some(errors) = errors(cargo) {
            panic!("{errors}");
        }
    }
}
