//! Layout: by prettyplease, and then by the user's rustfmt if they have one.

use std::io::Write;
use std::process::{Command, Stdio};

use anyhow::{Context, Result};

use crate::load::Workspace;

/// Lays out an item of the module.
pub fn indented(item: &str) -> Result<String> {
    let file = syn::parse_file(item).with_context(|| format!("this is not valid Rust: {item}"))?;
    let text = prettyplease::unparse(&file);
    Ok(text.lines().flat_map(|line| ["    ", line, "\n"]).collect())
}

/// `None` if rustfmt is not installed, or fails.
pub fn rustfmt(workspace: &Workspace, file: &str) -> Option<String> {
    let user = &workspace[workspace.user];
    let mut rustfmt = Command::new(std::env::var_os("RUSTFMT").unwrap_or_else(|| "rustfmt".into()))
        .args(["--edition", user.edition.as_str()])
        // It looks for rustfmt.toml from there upwards.
        .current_dir(&user.folder)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .ok()?;
    // It reads all of its input before it writes, so neither pipe can block the other.
    let written = rustfmt.stdin.take()?.write_all(file.as_bytes());
    let output = rustfmt.wait_with_output().ok()?;
    let is_done = written.is_ok() && output.status.success() && !output.stdout.is_empty();
    String::from_utf8(output.stdout).ok().filter(|_| is_done)
}
