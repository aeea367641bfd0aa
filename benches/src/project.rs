//! A generated crate.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Instant, SystemTime};

use crate::{Outcome, clock};

pub const FRUNK: &str = "frunk_core = \"=0.5.0\"\n";

pub const BUILDS: [(&str, &[&str]); 3] = [
    ("check", &["check"]),
    ("debug", &["build"]),
    ("release", &["build", "--release"]),
];

pub struct Project(PathBuf);

pub fn workspace() -> PathBuf {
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

    pub fn write_source(&self, name: &str, text: &str) -> Outcome {
        self.write(
            &format!("src/{name}.rs"),
            &format!("#![allow(warnings)]\n{text}"),
        )
    }

    /// Runs cargo, and returns what it printed.
    pub fn output(&self, arguments: &[&str]) -> Outcome<String> {
        let mut cargo = Command::new("cargo");
        cargo.arg("--quiet").args(arguments).current_dir(&self.0);
        output(
            cargo
                .env("CARGO_INCREMENTAL", "0")
                .env("CARGO_TARGET_DIR", self.path("target")),
        )
    }

    /// Runs cargo, and returns the seconds that it took.
    pub fn cargo(&self, arguments: &[&str]) -> Outcome<f64> {
        let start = clock::seconds()?;
        self.output(arguments)?;
        Ok(clock::seconds()? - start)
    }

    /// The seconds to compile a file again, with all that it depends on built.
    pub fn rebuild(&self, file: &str, arguments: &[&str]) -> Outcome<f64> {
        File::options()
            .append(true)
            .open(self.path(file))?
            .set_modified(SystemTime::now())?;
        self.cargo(arguments)
    }

    /// The binaries take turns. The best of three rounds counts, or fewer if they are slow.
    pub fn build_times<const N: usize>(
        &self,
        binaries: [&str; N],
        command: &[&str],
    ) -> Outcome<[f64; N]> {
        self.cargo(&[command, &["--lib"]].concat())?;
        let (mut best, start) = ([f64::INFINITY; N], Instant::now());
        for _ in (0..3).take_while(|_| start.elapsed().as_secs() < 60) {
            for (best, name) in best.iter_mut().zip(binaries) {
                *best = best.min(self.rebuild(
                    &format!("src/bin/{name}.rs"),
                    &[command, &["--bin", name]].concat(),
                )?);
            }
        }
        Ok(best)
    }

    pub fn run(&self, binary: &str, options: &[&str]) -> Outcome<String> {
        self.output(&[&["run", "--bin", binary], options].concat())
    }

    /// The best milliseconds of binaries that use `timing.rs.in`, which take turns and must agree.
    pub fn run_times<const N: usize>(&self, binaries: [&str; N]) -> Outcome<[f64; N]> {
        self.run_times_with(binaries.map(|name| (name, &[][..])))
    }

    /// The same, each with more options for cargo.
    pub fn run_times_with<const N: usize>(
        &self,
        binaries: [(&str, &[&str]); N],
    ) -> Outcome<[f64; N]> {
        let (mut best, mut reports) = ([f64::INFINITY; N], Vec::new());
        for _ in 0..5 {
            for (best, (name, options)) in best.iter_mut().zip(binaries) {
                let report = self.run(name, &[&["--release"], options].concat())?;
                *best = best.min(report.lines().next().unwrap_or_default().parse()?);
                reports.push(report);
            }
        }
        same_results(&reports).map(|()| best)
    }
}

/// A report is a line with a time, and then a result.
pub fn same_results(reports: &[String]) -> Outcome {
    let result = |report: &String| report.lines().skip(1).collect::<String>();
    match reports
        .windows(2)
        .all(|pair| result(&pair[0]) == result(&pair[1]))
    {
        true => Ok(()),
        false => Err("the peers give different results".into()),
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
