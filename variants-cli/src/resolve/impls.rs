//! Finds the impl of a trait for a type.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use anyhow::Result;
use syn::{ImplItem, Item};

use super::data::Predicate;
use super::index::{Index, ModuleId, plain};
use super::scope::Scope;
use super::ty::{Head, Substitution, Ty};
use crate::load::CrateId;

/// A crate, and the last segment of a trait's path.
type Key = (CrateId, String);

/// Impls are resolved only when their trait is asked for, since that may load more crates.
#[derive(Default)]
pub(super) struct Impls {
    written: HashMap<Key, Vec<(ModuleId, Rc<Item>)>>,
    resolved: HashMap<Key, Rc<[Rc<Impl>]>>,
}

pub(super) struct Impl {
    pub implemented: Ty,
    pub subject: Ty,
    pub predicates: Vec<Predicate>,
    /// Its associated types.
    pub types: HashMap<String, Ty>,
}

impl Impls {
    pub fn add(&mut self, krate: CrateId, module: ModuleId, item: Rc<Item>) {
        if let Item::Impl(it) = &*item
            && it.modifiers.polarity.is_none()
            && let Some(last) = it.trait_.as_ref().and_then(|it| it.0.segments.last())
        {
            let key = (krate, plain(&last.ident));
            self.written.entry(key).or_default().push((module, item));
        }
    }
}

impl Index {
    /// Whether the type has an impl of this trait of `std`, whatever that impl asks for.
    pub fn has_impl(&mut self, ty: &Ty, name: &str) -> Result<bool> {
        Ok(!self.standard_impls(ty, name)?.is_empty())
    }

    pub(super) fn standard_impls(
        &mut self,
        ty: &Ty,
        name: &str,
    ) -> Result<Vec<(Rc<Impl>, Substitution)>> {
        let crates = ty.definition().map(|it| self.crate_of(it));
        let mut found = self.impls_for(ty, name, crates.into_iter().collect())?;
        found.retain(|(it, _)| matches!(it.implemented.head, Head::Standard(_)));
        Ok(found)
    }

    /// The impls for `ty` of traits with this name, each with the values of its parameters.
    pub(super) fn impls_for(
        &mut self,
        ty: &Ty,
        name: &str,
        crates: BTreeSet<CrateId>,
    ) -> Result<Vec<(Rc<Impl>, Substitution)>> {
        let mut found = Vec::new();
        for krate in crates {
            for it in self.impls_in((krate, name.to_owned()))?.iter() {
                let mut values = Substitution::new();
                if it.subject.matches(ty, &mut values) {
                    found.push((it.clone(), values));
                }
            }
        }
        Ok(found)
    }

    fn impls_in(&mut self, key: Key) -> Result<Rc<[Rc<Impl>]>> {
        if let Some(known) = self.impls.resolved.get(&key) {
            return Ok(known.clone());
        }
        let mut resolved = Vec::new();
        for (module, item) in self.impls.written.remove(&key).unwrap_or_default() {
            if let Item::Impl(it) = &*item
                && let Some((path, _)) = &it.trait_
            {
                resolved.push(Rc::new(self.lower_impl(module, it, path)?));
            }
        }
        Ok((self.impls.resolved.entry(key).or_insert(resolved.into())).clone())
    }

    fn lower_impl(
        &mut self,
        module: ModuleId,
        it: &syn::ItemImpl,
        path: &syn::Path,
    ) -> Result<Impl> {
        let mut scope = Scope::new(module, &it.generics);
        let subject = self.lower(&scope, &it.self_ty)?;
        scope.values.insert("Self".to_owned(), subject.clone());
        let mut types = HashMap::new();
        for member in &it.items {
            if let ImplItem::Type(member) = member {
                types.insert(plain(&member.ident), self.lower(&scope, &member.ty)?);
            }
        }
        Ok(Impl {
            implemented: self.lower_path(&scope, path)?,
            predicates: self.lower_generics(&scope, &it.generics)?.predicates,
            subject,
            types,
        })
    }
}
