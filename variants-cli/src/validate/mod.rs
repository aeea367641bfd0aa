//! Refuses a model that would not compile, in the terms of the command's flags.

mod cloning;
mod parameters;
mod wrappers;

use anyhow::{Result, ensure};

use crate::model::Mirror;
use crate::resolve::Index;

const MAX_CASES: usize = 256;

pub fn language_name(name: &str) -> Result<()> {
    ensure!(
        syn::parse_str::<syn::Ident>(name).is_ok_and(|it| it == name)
            && name.starts_with(char::is_uppercase),
        "`--language {name}`: a language is named like a type, as in `Surface`"
    );
    Ok(())
}

pub fn mirror(index: &mut Index, mirror: &Mirror) -> Result<()> {
    for sort in mirror.declarations.iter().filter(|it| it.is_sort) {
        let (name, count) = (index.name(sort.id), mirror.case_counts[&sort.id]);
        ensure!(
            count <= MAX_CASES,
            "the sort `{name}` would have {count} cases, and a sort can have at most {MAX_CASES}\n  \
             flatten less into it, or leave it out of the sorts"
        );
    }
    parameters::check(index, mirror)?;
    wrappers::check(index, mirror)?;
    cloning::check(index, mirror)
}
