//! A wrapper has one field for the node. The others are the annotation, and a language has only one.

use anyhow::{Result, bail, ensure};

use super::cloning::lacks_clone;
use crate::model::Mirror;
use crate::resolve::{Head, Index, Ty};

pub fn check(index: &mut Index, mirror: &Mirror) -> Result<()> {
    let mut first: Option<(String, Vec<&str>, Ty)> = None;
    for wrapper in mirror.declarations.iter().filter(|it| it.is_wrapper) {
        let name = index.name(wrapper.id).to_owned();
        let (nodes, mut others): (Vec<_>, Vec<_>) = wrapper
            .fields()
            .partition(|it| wrapper.is_converted(&it.ty));
        let fields: Vec<String> = nodes.iter().map(|it| format!("`{}`", it.name)).collect();
        ensure!(
            fields.len() == 1,
            "`--wrapper {name}`: exactly one field of a wrapper holds a sort, but here {} do",
            fields.join(" and ")
        );
        for field in &others {
            ensure!(
                !lacks_clone(index, wrapper, &field.ty)?,
                "`--wrapper {name}`: an annotation must be `Clone`, and the field `{}` is not",
                field.name
            );
        }
        // The macro matches fields by name, if two wrappers have the same names.
        if let Some((_, names, _)) = &first
            && others
                .iter()
                .all(|it| it.name.parse::<usize>().is_err() && names.contains(&&*it.name))
        {
            others.sort_by_key(|field| names.iter().position(|it| *it == field.name));
        }
        let names = others.iter().map(|it| &*it.name).collect();
        let annotation = Head::Tuple.of(others.iter().map(|it| it.ty.clone()).collect());
        let (other, _, expected) =
            first.get_or_insert_with(|| (name.clone(), names, annotation.clone()));
        if annotation != *expected {
            bail!(
                "`--wrapper {name}`: a language has one type of annotation, but `{other}` adds `{}` \
                 to its node, and `{name}` adds `{}`",
                index.describe(expected),
                index.describe(&annotation)
            );
        }
    }
    Ok(())
}
