//! A generated crate.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use crate::Outcome;

pub const FRUNK: &str = "frunk_core = \"=0.5.0\"\n";

pub struct Project(PathBuf);

fn workspace() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

/// The manifest line for this library.
pub fn variants(features: &[&str]) -> String {
    let path = workspace().join("variants");
    format!("variants = {{ path = {path:?}, default-features = false, features = {features:?} }}\n")
}

impl Project {
    pub fn new(name: &str, dependencies: &str) -> Outcome<Self> {
        let project = Self(workspace().join("target/benches").join(name));
        let package = "[package]\nname = \"bench\"\nedition = \"2024\"\n[workspace]\n";
        project.write(
            "Cargo.toml",
            &format!("{package}[dependencies]\n{dependencies}"),
        )?;
        Ok(project)
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.0.join(file)
    }

    /// Leaves a file that is already right alone, so that cargo does not rebuild it.
    pub fn write(&self, file: &str, text: &str) -> Outcome {
        let path = self.path(file);
        if fs::read_to_string(&path).is_ok_and(|old| old == text) {
            return Ok(());
        }
        fs::create_dir_all(path.parent().ok_or("a file has a directory")?)?;
        Ok(fs::write(path, text)?)
    }

    /// Runs cargo, and returns the seconds that it took.
    pub fn cargo(&self, arguments: &[&str]) -> Outcome<f64> {
        let mut cargo = Command::new("cargo");
        cargo.args(arguments).arg("--quiet").current_dir(&self.0);
        cargo
            .env("CARGO_INCREMENTAL", "0")
            .env("CARGO_TARGET_DIR", self.path("target"));
        let start = Instant::now();
        output(&mut cargo)?;
        Ok(start.elapsed().as_secs_f64())
    }
}

pub fn output(command: &mut Command) -> Outcome<String> {
    let output = command.output()?;
    if !output.status.success() {
        return Err(format!(
            "{command:?} failed:\n{}",
            String::from_utf8_lossy(&output.stderr)
        )
        .into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
