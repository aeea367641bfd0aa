//! Each file in `expand/` uses one macro, and the `.expanded.rs` beside it is what that emits.
//!
//! After a deliberate change, run with `MACROTEST=overwrite` and read the differences.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// Pinned, because another version may lay the same code out differently.
const CARGO_EXPAND: &str = "1.0.127";
const HAS_TOOL: &str = "VARIANTS_TESTS_HAVE_CARGO_EXPAND";

#[test]
fn macros_emit_the_recorded_code() {
    // macrotest finds the tool on the `PATH`, which a running test cannot safely change.
    if env::var_os(HAS_TOOL).is_none() {
        let inherited = env::var_os("PATH").unwrap_or_default();
        let path = env::join_paths(
            [install_cargo_expand()]
                .into_iter()
                .chain(env::split_paths(&inherited)),
        )
        .unwrap();
        let again = Command::new(env::current_exe().unwrap())
            .env("PATH", path)
            .env(HAS_TOOL, "1")
            .output()
            .unwrap();
        let (stdout, stderr) = (
            String::from_utf8_lossy(&again.stdout),
            String::from_utf8_lossy(&again.stderr),
        );
        assert!(again.status.success(), "{stdout}{stderr}");
        return;
    }

    if env::var_os("MACROTEST").is_some() {
        macrotest::expand("expand/*.rs");
    } else {
        macrotest::expand_without_refresh("expand/*.rs");
    }
    // A pattern that matches nothing would pass.
    assert_eq!(fs::read_dir("expand").unwrap().count(), 2 * 9);
}

/// Returns the directory that holds the binary.
fn install_cargo_expand() -> PathBuf {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("cargo-expand-{CARGO_EXPAND}"));
    let directory = root.join("bin");
    if !directory
        .join(format!("cargo-expand{}", env::consts::EXE_SUFFIX))
        .exists()
    {
        // Not `eprintln!`, which the test harness would hold back.
        let notice = format!(
            "building cargo-expand {CARGO_EXPAND} under {}; this happens once\n",
            root.display()
        );
        std::io::stderr().write_all(notice.as_bytes()).unwrap();
        let mut install = Command::new(env!("CARGO"));
        install.args([
            "install",
            "cargo-expand",
            "--locked",
            "--debug",
            "--quiet",
            "--version",
            CARGO_EXPAND,
        ]);
        assert!(
            install.arg("--root").arg(&root).status().unwrap().success(),
            "cannot build cargo-expand"
        );
    }
    directory
}
