//! Keeps the cases of a sort distinct when enums are flattened into it.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, bail};

use super::mirror::Declaration;
use crate::resolve::{DefId, Index};

type Cases = BTreeMap<DefId, BTreeSet<String>>;

/// Gives a prefix to each flattened variant that needs one, and counts the cases of each sort.
pub fn name_cases(
    index: &Index,
    declarations: &mut [Declaration],
) -> Result<BTreeMap<DefId, usize>> {
    let mut cases = Cases::new();
    // Each round names the enums whose inner enums have been named. No enum is inside itself.
    while let Some(ready) = declarations.iter_mut().find(|it| {
        let mut inner = it.variants.iter().filter_map(|it| it.flatten.as_ref());
        !cases.contains_key(&it.id) && inner.all(|it| cases.contains_key(&it.inner))
    }) {
        let names = name_cases_of(index, ready, &cases)?;
        cases.insert(ready.id, names);
    }
    Ok(cases
        .into_iter()
        .map(|(id, names)| (id, names.len()))
        .collect())
}

fn name_cases_of(index: &Index, host: &mut Declaration, cases: &Cases) -> Result<BTreeSet<String>> {
    let own = host.variants.iter().filter(|it| it.flatten.is_none());
    let mut taken: BTreeSet<String> = own.filter_map(|it| it.name.clone()).collect();
    for variant in &mut host.variants {
        let (Some(variant), Some(flatten)) = (&variant.name, &mut variant.flatten) else {
            continue;
        };
        let inner = &cases[&flatten.inner];
        flatten.has_prefix = !taken.is_disjoint(inner);
        let prefix = if flatten.has_prefix {
            variant.as_str()
        } else {
            ""
        };
        for name in inner.iter().map(|it| format!("{prefix}{it}")) {
            if !taken.insert(name.clone()) {
                bail!(
                    "`--flatten {}`: `{}` would have two cases named `{name}`, even with a prefix",
                    index.name(flatten.inner),
                    index.name(host.id)
                );
            }
        }
    }
    Ok(taken)
}
