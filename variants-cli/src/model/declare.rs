//! Writes each type that holds a sort in terms of the mirror's own types.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::holders::{Holder, unboxed};
use super::mirror::{Declaration, DeclaredField, DeclaredVariant, Flatten};
use super::parameters::Plan;
use super::uses::Uses;
use crate::resolve::{DefId, Head, Index, Substitution, Ty};

pub fn all(
    index: &mut Index,
    uses: &mut Uses<'_>,
    plans: &BTreeMap<DefId, Plan>,
) -> Result<Vec<Declaration>> {
    let mut order: Vec<DefId> = plans.keys().copied().collect();
    // The order of the sorts is that of a helper's parameters, so the user chooses it.
    order.sort_by_cached_key(|id| {
        let place = uses.choices.sorts.iter().position(|it| it == id);
        (
            place.unwrap_or(usize::MAX),
            index.name(*id).to_owned(),
            index.defining_path(*id),
        )
    });
    let declare = |id| {
        let instances = uses.types[&id].instances.iter().map(|args: &Vec<Ty>| {
            let kept = plans[&id].kept.iter();
            kept.map(|(name, place)| (name.clone(), args[*place].clone()))
                .collect()
        });
        let mut translator = Translator {
            instances: instances.collect(),
            collects: false,
            index,
            uses,
            plans,
        };
        translator.declaration(id)
    };
    order.into_iter().map(declare).collect()
}

struct Translator<'a, 'c> {
    index: &'a mut Index,
    uses: &'a mut Uses<'c>,
    plans: &'a BTreeMap<DefId, Plan>,
    /// The values of the kept parameters, at each use of the type that is being declared.
    instances: Vec<Substitution>,
    /// Whether a collection in the current field became a `Vec`.
    collects: bool,
}

impl Translator<'_, '_> {
    fn declaration(&mut self, id: DefId) -> Result<Declaration> {
        let (data, plan) = (self.index.data(id)?, &self.plans[&id]);
        let values = data.generics.bind(&plan.arguments);
        let mut variants = Vec::new();
        for (place, variant) in data.variants.iter().enumerate() {
            let flattened = self.uses.types[&id].flattened.get(&place).copied();
            let mut fields = Vec::new();
            for field in &variant.fields {
                let ty = self.index.instantiate(&field.ty, &values)?;
                fields.push(DeclaredField {
                    name: field.name.clone(),
                    ty: match flattened {
                        Some(inner) => self.flattened(inner, &ty)?,
                        None => self.translate(&ty)?,
                    },
                    collects: std::mem::take(&mut self.collects),
                });
            }
            variants.push(DeclaredVariant {
                name: variant.name.clone(),
                style: variant.style,
                flatten: flattened.map(|inner| Flatten {
                    inner,
                    has_prefix: false,
                }),
                fields,
            });
        }
        let plain = Head::Defined(id).of(plan.arguments.clone());
        Ok(Declaration {
            id,
            kind: data.kind,
            path: self.uses.types[&id].path.clone(),
            generics: plan.generics.clone(),
            carrying: plan.carrying.clone(),
            is_sort: self.uses.choices.sorts.contains(&id),
            is_wrapper: self.uses.choices.wrappers.contains(&id),
            has_drop: self.index.has_impl(&plain, "Drop")?,
            is_non_exhaustive: data.is_non_exhaustive,
            derives: BTreeSet::new(),
            plain,
            variants,
        })
    }

    fn may_hold_sort(&mut self, ty: &Ty) -> Result<bool> {
        for values in &self.instances {
            let ty = self.index.instantiate(ty, values)?;
            if self.uses.graph.holds_sort(self.index, &ty)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn translate(&mut self, ty: &Ty) -> Result<Ty> {
        if !self.may_hold_sort(ty)? {
            return Ok(ty.clone());
        }
        Ok(match Holder::of(self.index, self.uses.choices, ty)? {
            Holder::Declared(id) => self.declared(id, ty)?,
            Holder::List { element, .. } => {
                self.collects = true;
                Ty::standard("std::vec::Vec", vec![self.translate(&element)?])
            }
            // All that is refused has been reported, so what is left of that kind is a parameter.
            Holder::Container(_) | Holder::Refused(_) => {
                let args = ty.args.iter().map(|it| self.translate(it));
                ty.head.clone().of(args.collect::<Result<_>>()?)
            }
        })
    }

    fn flattened(&mut self, inner: DefId, field: &Ty) -> Result<Ty> {
        let declared = self.declared(inner, unboxed(field))?;
        Ok(match unboxed(field) == field {
            true => declared,
            false => field.head.clone().of(vec![declared]),
        })
    }

    fn declared(&mut self, id: DefId, ty: &Ty) -> Result<Ty> {
        let plan = &self.plans[&id];
        let args = plan
            .generics
            .parameters
            .iter()
            .map(|it| match plan.kept.get(&it.name) {
                Some(place) => self.translate(&ty.args[*place]),
                None => Ok(it.as_type()),
            });
        Ok(Head::Declared(id).of(args.collect::<Result<_>>()?))
    }
}
