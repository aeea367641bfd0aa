//! Which types are converted, and which of them by reference.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::Ident;
use quote::format_ident;

use super::constructors::{self, PairedConstructor};
use crate::ast::declared::Declarations;
use crate::ast::flatten::Origins;
use crate::ast::form::{Form, Forms, Wrapper};
use crate::ast::wrappers::Wrapping;
use crate::errors::Errors;

pub struct MirrorPlan {
    /// The types as the parser has them, but for flattening.
    pub all: Declarations,
    pub wrappers: Vec<Wrapper>,
    pub wrappings: Vec<Wrapping>,
    /// The types that have a conversion: those that reach a sort, and the declared types in their fields.
    pub mirrored: BTreeMap<usize, Vec<PairedConstructor>>,
    /// The types that are also converted by reference, since they may be shared or under a type with `Drop`.
    pub copied: BTreeSet<usize>,
    /// The parameters whose values a type converts by reference, even when it is itself taken by value.
    pub copied_params: BTreeSet<(usize, usize)>,
}

impl MirrorPlan {
    pub fn new(
        all: Declarations,
        wrappers: Vec<Wrapper>,
        wrappings: Vec<Wrapping>,
        origins: &Origins,
        errors: &mut Errors,
    ) -> Self {
        fn mentioned(form: &Form, found: &mut Vec<usize>) {
            if let Form::Declared(index, _) | Form::Wrapped { wrapper: index, .. } = form {
                found.push(*index);
            }
            form.inner().iter().for_each(|it| mentioned(it, found));
        }

        let is_wanted = |index: &usize| {
            let ty = &all.types[*index];
            ty.is_rewritten() || !ty.needs.carrying.is_empty() || ty.marks.mirrors.is_some()
        };
        let (mut mirrored, mut pending) = (
            BTreeMap::new(),
            Vec::from_iter((0..all.types.len()).filter(is_wanted)),
        );
        while let Some(owner) = pending.pop() {
            if !all.types[owner].is_alias && !mirrored.contains_key(&owner) {
                let forms = Forms {
                    all: &all,
                    wrappers: &wrappers,
                    owner,
                };
                let own = constructors::of(forms, origins.get(&owner).map(Vec::as_slice), errors);
                own.iter()
                    .flat_map(|it| &it.fields)
                    .for_each(|it| mentioned(&it.form, &mut pending));
                mirrored.insert(owner, own);
            }
        }
        let (copied, copied_params) = Default::default();
        let mut plan = Self {
            all,
            wrappers,
            wrappings,
            mirrored,
            copied,
            copied_params,
        };
        plan.find_copies();
        plan
    }

    /// Whether the plain type, or an enum that is flattened into it, implements `Drop`.
    pub fn has_drop(&self, index: usize) -> bool {
        let origins = self
            .mirrored
            .get(&index)
            .into_iter()
            .flatten()
            .flat_map(|it| &it.origin);
        let mut inners = origins
            .flat_map(|it| &it.through)
            .map(|it| it.inner)
            .chain([index]);
        inners.any(|it| self.all.types[it].marks.has_drop)
    }

    pub fn way_name(&self, index: usize) -> Ident {
        format_ident!("{}_{index}", self.all.types[index].name)
    }

    fn find_copies(&mut self) {
        let mut found = Copies {
            plan: self,
            types: BTreeSet::new(),
            params: BTreeSet::new(),
        };
        let mut known = usize::MAX;
        while known != found.types.len() + found.params.len() {
            known = found.types.len() + found.params.len();
            for (&owner, constructors) in &self.mirrored {
                let has_drop = self.has_drop(owner);
                if has_drop {
                    found.types.insert(owner);
                }
                for field in constructors.iter().flat_map(|it| &it.fields) {
                    found.visit(&field.form, Some(owner), has_drop);
                    if found.types.contains(&owner) {
                        found.visit(&field.form, None, true);
                    }
                }
            }
        }
        (self.copied, self.copied_params) = (found.types, found.params);
    }
}

struct Copies<'a> {
    plan: &'a MirrorPlan,
    types: BTreeSet<usize>,
    params: BTreeSet<(usize, usize)>,
}

impl Copies<'_> {
    /// `taken` is the type that has this field, if it is being converted by value.
    fn visit(&mut self, form: &Form, taken: Option<usize>, is_copied: bool) {
        match form {
            Form::Param(param) if is_copied => {
                self.params.extend(taken.map(|owner| (owner, *param)))
            }
            Form::Declared(index, _) | Form::Wrapped { wrapper: index, .. } => {
                if is_copied {
                    self.types.insert(*index);
                }
                let params = &self.plan.all.types[*index].needs.carrying;
                for (param, argument) in params.iter().zip(form.inner()) {
                    self.visit(
                        argument,
                        taken,
                        is_copied || self.params.contains(&(*index, *param)),
                    );
                }
                // A tuple has no fields of its own that would lead to its sort.
                if let (Form::Wrapped { sort, .. }, true) = (form, is_copied) {
                    self.types.insert(*sort);
                }
            }
            _ => {
                let is_shared = matches!(
                    form,
                    Form::Pointer {
                        is_shared: true,
                        ..
                    }
                );
                form.inner()
                    .iter()
                    .for_each(|it| self.visit(it, taken, is_copied || is_shared));
            }
        }
    }
}
