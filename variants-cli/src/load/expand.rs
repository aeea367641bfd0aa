//! The source of a dependency, with its macros and `cfg` expanded.
//!
//! We run `cargo check` on the user's package, with this program as `RUSTC_WRAPPER`. When cargo comes
//! to the wanted crate, the wrapper has rustc print it instead, and then fails, so cargo stops before
//! the user's own code. Since that is the user's real build, the features are exactly theirs, and
//! all that is compiled on the way serves their next `cargo check`.

use std::env;
use std::ffi::OsString;
use std::io::IsTerminal;
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};

use anyhow::{Context, Result, bail};

use super::workspace::{CrateId, Workspace};

/// The variables by which the command instructs its copy, the wrapper.
const OUTPUT: &str = "CARGO_VARIANTS_OUTPUT";
const WANTED_FOLDER: &str = "CARGO_VARIANTS_WANTED_FOLDER";
const WANTED_CRATE: &str = "CARGO_VARIANTS_WANTED_CRATE";
const USER_WRAPPER: &str = "CARGO_VARIANTS_USER_WRAPPER";

pub fn source(workspace: &Workspace, id: CrateId) -> Result<String> {
    let krate = &workspace[id];
    if std::io::stderr().is_terminal() {
        eprintln!("{:>12} {} v{}", "Reading", krate.package, krate.version);
    }
    let folder = tempfile::tempdir().context("cannot make a temporary folder")?;
    let output = folder.path().join("expanded.rs");
    let mut log = check(workspace, id, &krate.package, &output)?;
    // A package may have only one key in a profile, so ours must be spelt like the user's.
    if log.contains("multiple package overrides") {
        let key = format!("{}@{}", krate.package, krate.version);
        log = check(workspace, id, &key, &output)?;
    }
    match std::fs::read_to_string(&output) {
        Ok(source) => Ok(source),
        Err(_) if log.trim().is_empty() => {
            bail!("cargo does not build it; if it is optional, turn it on with `--features`")
        }
        Err(_) => bail!("cargo says:\n{}", log.trim_end()),
    }
}

/// Returns what cargo printed.
fn check(workspace: &Workspace, id: CrateId, profile_key: &str, output: &Path) -> Result<String> {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
    cargo
        .args(["check", "--quiet", "--manifest-path"])
        .arg(workspace[workspace.user].folder.join("Cargo.toml"))
        .args(["--package", &package_spec(workspace)])
        .args(
            workspace
                .features
                .iter()
                .map(|it| format!("--features={it}")),
        )
        // Cargo skips a crate that is already built. With this odd setting, it never is.
        .arg(format!(
            "--config=profile.dev.package.\"{profile_key}\".codegen-units=251"
        ))
        .env("RUSTC_WRAPPER", env::current_exe()?)
        .env(
            USER_WRAPPER,
            env::var_os("RUSTC_WRAPPER").unwrap_or_default(),
        )
        .env(OUTPUT, output)
        .env(WANTED_FOLDER, &workspace[id].folder)
        .env(WANTED_CRATE, &workspace[id].name);
    if workspace.is_for_tests {
        // The user's library does not wait for a dev-dependency, and may fail first.
        cargo.args(["--all-targets", "--keep-going"]);
    }
    let outcome = cargo.output().context("cannot run cargo")?;
    Ok(match outcome.status.success() {
        true => String::new(),
        false => String::from_utf8_lossy(&outcome.stderr).into_owned(),
    })
}

fn package_spec(workspace: &Workspace) -> String {
    let user = &workspace[workspace.user];
    format!("{}@{}", user.package, user.version)
}

/// Does the wrapper's work, if it was cargo that started this process as one.
pub fn stand_in_for_rustc() -> Option<Result<ExitCode>> {
    let output = env::var_os(OUTPUT)?;
    let call: Vec<OsString> = env::args_os().skip(1).collect();
    let is_wanted = env::var_os("CARGO_MANIFEST_DIR") == env::var_os(WANTED_FOLDER)
        && env::var_os("CARGO_CRATE_NAME") == env::var_os(WANTED_CRATE)
        // A copy that is linked is for a build script or a macro, and has features of its own.
        && call.iter().any(|it| it == "--emit=dep-info,metadata");
    Some(match is_wanted {
        true => print_expanded(call, Path::new(&output)),
        false => pass_on(call),
    })
}

fn command(call: impl IntoIterator<Item = OsString>) -> Result<Command> {
    let mut call = call.into_iter();
    let mut command = Command::new(call.next().context("cargo named no compiler")?);
    command.args(call);
    Ok(command)
}

fn print_expanded(call: Vec<OsString>, output: &Path) -> Result<ExitCode> {
    let outcome = command(call)?
        .arg("-Zunpretty=expanded")
        // Only for this call: in cargo's own environment it would make build scripts run again.
        .env("RUSTC_BOOTSTRAP", "1")
        .stderr(Stdio::inherit())
        .output()?;
    if outcome.status.success() {
        std::fs::write(output, outcome.stdout)?;
    }
    Ok(ExitCode::FAILURE)
}

fn pass_on(call: Vec<OsString>) -> Result<ExitCode> {
    let wrapper = env::var_os(USER_WRAPPER).filter(|it| !it.is_empty());
    let status = command(wrapper.into_iter().chain(call))?.status()?;
    Ok(match status.success() {
        true => ExitCode::SUCCESS,
        false => ExitCode::FAILURE,
    })
}
