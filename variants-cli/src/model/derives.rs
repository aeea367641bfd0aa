//! Chooses the traits to derive: those that the parser's type has, and that all its fields allow.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::mirror::Declaration;
use crate::resolve::{Assumptions, DefId, Index, Kind, Trait, Ty};

type Traits = BTreeMap<DefId, BTreeSet<Trait>>;

pub fn choose(index: &mut Index, declarations: &mut [Declaration]) -> Result<()> {
    let mut traits = Traits::new();
    for declaration in &*declarations {
        let own = traits.entry(declaration.id).or_default();
        for it in Trait::DERIVABLE {
            if declaration.kind == Kind::TupleAlias
                || index.has_impl(&declaration.plain, &it.name())?
            {
                own.insert(it);
            }
        }
    }
    // When a type loses a trait, so may those that hold it.
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for declaration in &*declarations {
            for it in traits[&declaration.id].clone() {
                if !can_derive(index, declaration, it, &traits)? {
                    has_changed |= traits.entry(declaration.id).or_default().remove(&it);
                }
            }
        }
    }
    for declaration in declarations {
        declaration.derives = traits.remove(&declaration.id).unwrap_or_default();
    }
    Ok(())
}

fn can_derive(
    index: &mut Index,
    declaration: &Declaration,
    derived: Trait,
    traits: &Traits,
) -> Result<bool> {
    let given = Assumptions {
        derived,
        predicates: &declaration.generics.predicates,
        declared: traits,
    };
    for field in declaration.fields() {
        if !index.implements(&unshared(declaration, &field.ty), &given)? {
            return Ok(false);
        }
    }
    Ok((derived.supertraits().iter()).all(|it| traits[&declaration.id].contains(it)))
}

/// The macro puts children in a `Box` in place of an `Rc`, and to clone that is to clone them.
fn unshared(owner: &Declaration, ty: &Ty) -> Ty {
    let args = ty.args.iter().map(|it| unshared(owner, it)).collect();
    match ty.standard_name() {
        Some("Rc" | "Arc") if owner.is_converted(ty) => Ty::standard("std::boxed::Box", args),
        _ => ty.head.clone().of(args),
    }
}
