//! Writes the file.

mod dependencies;
mod format;
mod item;
mod naming;
mod speller;

use std::fmt::Write;

use anyhow::{Context, Result};

pub use self::format::rustfmt;
use self::naming::Naming;
use self::speller::Speller;
use crate::arguments::Request;
use crate::model::{Mirror, Roots};
use crate::resolve::Index;

/// The names and shapes are the parser's, and a program need not use them all.
const ALLOWED_LINTS: &str = "dead_code, deprecated, missing_docs, nonstandard_style, \
    unreachable_pub, unused_qualifications, clippy::all, clippy::pedantic";

pub fn file(
    index: &mut Index,
    roots: &Roots,
    mirror: &Mirror,
    request: &Request,
) -> Result<String> {
    let mut text = String::new();
    writeln!(text, "// Written by this command, so do not edit it:")?;
    writeln!(text, "//     {}", request.command()?)?;
    if !mirror.warnings.is_empty() {
        writeln!(text, "//")?;
    }
    for warning in &mirror.warnings {
        writeln!(text, "// Warning: {warning}.")?;
    }

    let naming = Naming::new(index, roots, mirror, &request.language)?;
    let (module, language) = (&naming.module, &request.language);
    let home = naming.path(&roots.home);
    let library = index.workspace.library_name().to_owned();
    let library_path = naming.path(std::slice::from_ref(&library));
    let option = match library_path.as_str() {
        "variants" => String::new(),
        path => format!(", crate = {path}"),
    };
    writeln!(
        text,
        "\n#[allow(unused_imports)]\npub use self::{module}::*;\n"
    )?;
    writeln!(
        text,
        "#[{library_path}::ast({language}, mirrors = {home}{option})]"
    )?;
    writeln!(text, "#[allow({ALLOWED_LINTS})]\nmod {module} {{")?;

    let mut speller = Speller {
        index,
        paths: roots.public_paths(),
        naming: &naming,
    };
    dependencies::require_all(&mut speller, mirror)?;
    let mut items = Vec::new();
    for declaration in &mirror.declarations {
        let name = speller.index.name(declaration.id).to_owned();
        let item = item::write(&mut speller, &roots.home, declaration);
        let item = item.and_then(|it| format::indented(&it));
        items.push(item.with_context(|| format!("cannot mirror `{name}`"))?);
    }
    writeln!(text, "{}}}", items.join("\n"))?;
    Ok(text)
}
