//! The macro takes a parameter for payload unless a field of the module gives it a sort. If only a root
//! did, passes would skip those children.

use std::collections::BTreeSet;

use anyhow::{Result, ensure};

use crate::model::Mirror;
use crate::resolve::{DefId, Head, Index, Ty};

/// What the fields of the module show, without the roots.
#[derive(Default)]
struct Shown<'a> {
    /// The types that hold a sort whatever their arguments.
    holders: BTreeSet<DefId>,
    carrying: BTreeSet<(DefId, &'a str)>,
}

impl<'a> Shown<'a> {
    fn holds_sort(&self, owner: DefId, ty: &Ty) -> bool {
        ty.parts().any(|part| match &part.head {
            Head::Declared(id) => self.holders.contains(id),
            Head::Parameter(name) => self.carrying.contains(&(owner, name)),
            _ => false,
        })
    }

    /// Returns whether anything was new.
    fn read(&mut self, mirror: &'a Mirror) -> bool {
        let mut has_changed = false;
        for owner in &mirror.declarations {
            has_changed |= owner.is_sort && self.holders.insert(owner.id);
            for ty in owner.fields().flat_map(|it| it.ty.parts()) {
                let mut all = mirror.declarations.iter();
                let Some(used) = all.find(|it| ty.head == Head::Declared(it.id)) else {
                    continue;
                };
                has_changed |= self.holders.contains(&used.id) && self.holders.insert(owner.id);
                for (parameter, argument) in used.generics.parameters.iter().zip(&ty.args) {
                    has_changed |= self.holds_sort(owner.id, argument)
                        && self.carrying.insert((used.id, &parameter.name));
                }
            }
        }
        has_changed
    }
}

pub fn check(index: &Index, mirror: &Mirror) -> Result<()> {
    let mut shown = Shown::default();
    while shown.read(mirror) {}
    for declaration in &mirror.declarations {
        for parameter in &declaration.carrying {
            ensure!(
                shown.carrying.contains(&(declaration.id, parameter)),
                "cannot mirror `{}`: only a root gives its `{parameter}` a sort, so passes would skip it\n  \
                 start from a type inside it, or from one that has it in a field",
                index.name(declaration.id)
            );
        }
    }
    Ok(())
}
