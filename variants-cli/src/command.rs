//! Runs the stages in order, and prints the outcome.

use std::io::Write;

use anyhow::{Context, Result, ensure};

use crate::arguments::{Arguments, Request};
use crate::load::Workspace;
use crate::model::{self, Choices, Roots};
use crate::resolve::Index;
use crate::{check, emit, validate};

pub fn run(arguments: Arguments) -> Result<()> {
    let Arguments {
        mut request,
        manifest_path,
        check,
    } = arguments;
    let existing = check.as_deref().map(check::Existing::read).transpose()?;
    if let Some(existing) = &existing {
        if request.roots.is_empty() {
            request = Request::from_header(&existing.text).with_context(|| existing.context())?;
        }
        ensure!(!request.sorts.is_empty(), "`--check` needs a `--sort`");
    }
    validate::language_name(&request.language)?;

    let workspace = Workspace::open(
        manifest_path.as_deref(),
        check.as_deref(),
        &request.features,
    )?;
    let mut index = Index::new(workspace);
    Choices::keep_aliases(&mut index, &request);
    let roots = Roots::resolve(&mut index, &request.roots)?;
    if request.sorts.is_empty() {
        eprint!("{}", model::candidates(&mut index, &roots)?);
        return Ok(());
    }

    let choices = Choices::resolve(&mut index, &roots, &request)?;
    let mirror = model::build(&mut index, &roots, &choices)?;
    validate::mirror(&mut index, &mirror)?;
    let file = emit::file(&mut index, &roots, &mirror, &request)?;
    for warning in &mirror.warnings {
        eprintln!("warning: {warning}");
    }
    match existing {
        Some(existing) => existing.compare(&file, &request.command()?),
        None => {
            let file = emit::rustfmt(&index.workspace, &file).unwrap_or(file);
            let written = std::io::stdout().write_all(file.as_bytes());
            written.context("cannot write the mirror")
        }
    }
}
