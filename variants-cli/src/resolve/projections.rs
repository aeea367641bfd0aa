//! Associated types: which trait `T::Name` comes from, and what it is once `T` is known.

use anyhow::Result;
use syn::{Item, TraitItem, Type, WherePredicate};

use super::index::{Index, plain};
use super::lower::unresolved;
use super::scope::{Scope, parameter_name};
use super::ty::{Head, Substitution, Ty};

/// Traits and impls may refer to each other in a circle, in a crate that does not compile.
const MAX_DEPTH: usize = 16;

impl Index {
    /// `None` if the path is not that of an associated type.
    pub(super) fn lower_projection(
        &mut self,
        scope: &Scope<'_>,
        ty: &syn::TypePath,
    ) -> Result<Option<Ty>> {
        let segments: Vec<_> = ty.path.segments.iter().collect();
        let (mut args, position) = match (&ty.qself, &segments[..]) {
            (Some(it), _) => (vec![self.lower(scope, &it.ty)?], it.position),
            (None, [first, _, ..]) if ty.path.leading_colon.is_none() => {
                match scope.values.get(&plain(&first.ident)) {
                    Some(base) => (vec![base.clone()], 1),
                    None => return Ok(None),
                }
            }
            _ => return Ok(None),
        };
        let name = match &segments[position..] {
            [last] if last.arguments.is_none() => plain(&last.ident),
            _ => return Ok(Some(unresolved(ty))),
        };
        if ty.qself.is_none() {
            let bounds = self.bounds_in_scope(scope, &segments[0].ident, &args[0])?;
            let mut bounds = bounds.into_iter();
            args.extend(bounds.find(|it| self.member_of_trait(it, &name).is_some()));
        } else if position > 0 {
            let path = syn::Path {
                leading_colon: ty.path.leading_colon,
                segments: segments[..position].iter().copied().cloned().collect(),
            };
            args.push(self.lower_path(scope, &path)?);
        }
        Ok(Some(Head::Projection(name).of(args)))
    }

    fn bounds_in_scope(
        &mut self,
        scope: &Scope<'_>,
        name: &syn::Ident,
        value: &Ty,
    ) -> Result<Vec<Ty>> {
        let Some(generics) = scope.generics else {
            return Ok(Vec::new());
        };
        let beside = generics.type_params().filter(|it| it.ident == *name);
        let clause = generics.where_clause.iter().flat_map(|it| &it.predicates);
        let after_where = clause.filter_map(|it| match it {
            WherePredicate::Type(it) => {
                matches!(&it.bounded_ty, Type::Path(ty) if ty.path.is_ident(name))
                    .then_some(&it.bounds)
            }
            _ => None,
        });
        // A bound may itself mention `T::Name`.
        let scope = Scope {
            generics: None,
            ..scope.clone()
        };
        let written = beside.map(|it| &it.bounds).chain(after_where).flatten();
        let bounds = self.lower_bounds(&scope, written)?;
        self.with_supertraits(value, bounds)
    }

    /// The bounds of `subject`, and all that they imply.
    pub(super) fn with_supertraits(
        &mut self,
        subject: &Ty,
        mut bounds: Vec<Ty>,
    ) -> Result<Vec<Ty>> {
        let mut level = bounds.clone();
        for _ in 0..MAX_DEPTH {
            for bound in std::mem::take(&mut level) {
                let item = bound.definition().and_then(|it| self.item(it));
                if let Some(Item::Trait(it)) = item.as_deref() {
                    let written = it.supertraits.iter().cloned().collect();
                    level.extend(self.lower_in_trait(subject, &bound, written)?);
                }
            }
            level.retain(|it| !bounds.contains(it));
            bounds.extend(level.clone());
        }
        Ok(bounds)
    }

    fn lower_in_trait(
        &mut self,
        subject: &Ty,
        bound: &Ty,
        written: Vec<syn::TypeParamBound>,
    ) -> Result<Vec<Ty>> {
        let Some(id) = bound.definition() else {
            return Ok(Vec::new());
        };
        let item = self.item(id);
        let Some(Item::Trait(it)) = item.as_deref() else {
            return Ok(Vec::new());
        };
        let mut scope = self.scope_of(id, &it.generics, 0);
        let names = it.generics.params.iter().map(parameter_name);
        scope.values.extend(names.zip(bound.args.iter().cloned()));
        scope.values.insert("Self".to_owned(), subject.clone());
        scope.generics = None;
        self.lower_bounds(&scope, &written)
    }

    /// The bounds that a trait puts on its associated type, if it has one of that name.
    fn member_of_trait(&self, bound: &Ty, name: &str) -> Option<Vec<syn::TypeParamBound>> {
        let Item::Trait(it) = &*self.item(bound.definition()?)? else {
            return None;
        };
        it.items.iter().find_map(|member| match member {
            TraitItem::Type(it) if it.ident == name => Some(it.bounds.iter().cloned().collect()),
            _ => None,
        })
    }

    /// What the trait of an associated type promises about it.
    pub(super) fn promised_bounds(&mut self, ty: &Ty) -> Result<Vec<Ty>> {
        match (&ty.head, &ty.args[..]) {
            (Head::Projection(name), [subject, bound]) => {
                let written = self.member_of_trait(bound, name).unwrap_or_default();
                self.lower_in_trait(subject, bound, written)
            }
            _ => Ok(Vec::new()),
        }
    }

    /// Substitutes, and then replaces each associated type whose impl can be found.
    pub fn instantiate(&mut self, ty: &Ty, values: &Substitution) -> Result<Ty> {
        self.normalize(ty.substitute(values), 0)
    }

    fn normalize(&mut self, ty: Ty, depth: usize) -> Result<Ty> {
        let args = ty.args.into_iter().map(|it| self.normalize(it, depth));
        let ty = ty.head.of(args.collect::<Result<_>>()?);
        let (Head::Projection(name), [subject, bound]) = (&ty.head, &ty.args[..]) else {
            return Ok(ty);
        };
        let trait_name = match bound.definition() {
            Some(id) => self.name(id),
            None => bound.standard_name().unwrap_or_default(),
        };
        let trait_name = trait_name.to_owned();
        let crates = ty.parts().filter_map(Ty::definition);
        let crates = crates.map(|it| self.crate_of(it)).collect();
        let mut impls = self.impls_for(subject, &trait_name, crates)?;
        impls.retain_mut(|(it, values)| {
            let mut args = it.implemented.args.iter().zip(&bound.args);
            it.implemented.head == bound.head && args.all(|(it, arg)| it.matches(arg, values))
        });
        match &impls[..] {
            [(it, values)] if depth < MAX_DEPTH && it.types.contains_key(name) => {
                self.normalize(it.types[name].substitute(values), depth + 1)
            }
            _ => Ok(ty),
        }
    }

    /// What the type yields, if it is a collection that can be taken apart and built again.
    pub fn element_of(&mut self, collection: &Ty) -> Result<Option<Ty>> {
        let iterator = Ty::standard("std::iter::IntoIterator", Vec::new());
        let item = Head::Projection("Item".to_owned()).of(vec![collection.clone(), iterator]);
        let element = self.normalize(item.clone(), 0)?;
        Ok((element != item && self.has_impl(collection, "FromIterator")?).then_some(element))
    }
}
