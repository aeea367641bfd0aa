//! Tells the user at once of every crate that they must add in order to name the payloads.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};

use super::speller::Speller;
use crate::model::Mirror;
use crate::resolve::Names;

pub fn require_all(speller: &mut Speller<'_>, mirror: &Mirror) -> Result<()> {
    let mut missing = BTreeMap::new();
    for declaration in &mirror.declarations {
        let mut pending: Vec<_> = declaration.fields().map(|it| &it.ty).collect();
        while let Some(ty) = pending.pop() {
            if speller.write(ty).is_ok() {
                continue;
            }
            pending.extend(&ty.args);
            if let Some(id) = ty.definition()
                && speller.paths.of(speller.index, id)?.is_none()
                && let Some(line) = speller
                    .index
                    .workspace
                    .missing_dependency(speller.index.crate_of(id))
            {
                let (payload, owner) = (speller.index.name(id), speller.index.name(declaration.id));
                let example = format!("for `{payload}` in `{owner}`");
                missing.entry(line).or_insert(example);
            }
        }
    }
    let lines = missing
        .iter()
        .map(|(line, example)| format!("\n    {line}  # {example}"));
    ensure!(
        missing.is_empty(),
        "the mirror must name types that no dependency exports; add these dependencies, from the \
         same source as the parser has them:{}",
        lines.collect::<String>()
    );
    Ok(())
}
