//! A crate outside the workspace, for tests that look at what the compiler does with a program.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Outside(pub PathBuf);

pub fn workspace() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}

impl Outside {
    /// `dependencies` are lines of its manifest. It gets the versions that the workspace has locked.
    pub fn new(name: &str, dependencies: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '2024'\n[workspace]\n[profile.dev]\ndebug = false\n\
             incremental = false\n[dependencies]\n{dependencies}\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::copy(workspace().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        Self(folder)
    }

    /// Makes `source` the crate's program, and gives the command `cargo <verb>` for it.
    pub fn cargo(&self, verb: &str, source: &str) -> Command {
        fs::write(self.0.join("src/main.rs"), source).unwrap();
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([verb, "--quiet"]).current_dir(&self.0);
        cargo
    }
}
