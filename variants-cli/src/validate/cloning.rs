//! Nothing can be moved out of an `Rc` or of a type with `Drop`, so the payloads there are cloned.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};

use crate::model::{Declaration, Mirror, field_label};
use crate::resolve::{Assumptions, Head, Index, Trait, Ty, is_known_standard};

pub fn check(index: &mut Index, mirror: &Mirror) -> Result<()> {
    for start in &mirror.declarations {
        let name = index.name(start.id).to_owned();
        let mut pending = Vec::new();
        let cause = if start.has_drop {
            pending.extend(fields_of(index, start));
            format!("`{name}` implements `Drop`")
        } else {
            for (label, owner, ty) in fields_of(index, start) {
                let is_shared = |it: &&Ty| matches!(it.standard_name(), Some("Rc" | "Arc"));
                let shared = ty
                    .parts()
                    .filter(is_shared)
                    .filter(|it| owner.is_converted(it));
                pending.extend(shared.map(|it| (label.clone(), owner, it)));
            }
            format!("`{name}` shares its children")
        };
        let mut seen = BTreeSet::new();
        while let Some((label, owner, ty)) = pending.pop() {
            if !owner.is_converted(ty) {
                ensure!(
                    !lacks_clone(index, owner, ty)?,
                    "cannot mirror `{name}`: {cause}, so its contents must be cloned, and \
                     `{}` in `{label}` is not `Clone`\n  \
                     if a feature of the parser's adds that impl, turn it on; or choose other sorts, or \
                     keep a type on the way as it is with `--leaf`",
                    index.describe(ty)
                );
                continue;
            }
            pending.extend(ty.args.iter().map(|it| (label.clone(), owner, it)));
            if let Head::Declared(id) = ty.head
                && seen.insert(id)
            {
                let inner = mirror.declarations.iter().filter(|it| it.id == id);
                pending.extend(inner.flat_map(|it| fields_of(index, it)));
            }
        }
    }
    Ok(())
}

fn fields_of<'a>(index: &Index, owner: &'a Declaration) -> Vec<(String, &'a Declaration, &'a Ty)> {
    let mut found = Vec::new();
    for variant in &owner.variants {
        for field in &variant.fields {
            let label = field_label(index.name(owner.id), variant.name.as_deref(), &field.name);
            found.push((label, owner, &field.ty));
        }
    }
    found
}

/// In doubt the answer is no, and the compiler has the last word.
pub fn lacks_clone(index: &mut Index, owner: &Declaration, payload: &Ty) -> Result<bool> {
    let is_in_doubt = payload.parts().any(|part| match &part.head {
        Head::Standard(path) => !is_known_standard(path),
        head => matches!(head, Head::Projection(_) | Head::Unresolved(_) | Head::Dyn),
    });
    let given = Assumptions {
        derived: Trait::Clone,
        predicates: &owner.generics.predicates,
        declared: &BTreeMap::new(),
    };
    Ok(!is_in_doubt && !index.implements(payload, &given)?)
}
