//! Follows a path through modules, imports, globs and the preludes.

use std::collections::BTreeSet;
use std::rc::Rc;

use anyhow::Result;

use super::index::{Binding, Index, Meaning, ModuleId, SourcePath, Target};
use super::standard;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Namespace {
    Types,
    Constants,
}

/// The module from which a name is looked up, or `None` for another crate.
type Viewer = Option<ModuleId>;

impl Index {
    /// What a path means in the user's package.
    pub fn resolve_from_outside(&mut self, segments: &[String]) -> Result<Option<Meaning>> {
        let path = SourcePath {
            is_absolute: false,
            segments: segments.to_vec(),
        };
        self.resolve(self.workspace.user.into(), &path, Namespace::Types)
    }

    pub(super) fn resolve(
        &mut self,
        module: ModuleId,
        path: &SourcePath,
        namespace: Namespace,
    ) -> Result<Option<Meaning>> {
        let krate = self.modules[module.0].krate;
        let Some((first, rest)) = path.segments.split_first() else {
            return Ok(Some(Meaning::Module(krate.into())));
        };
        let namespace_at = |place: usize| match place == rest.len() {
            true => namespace,
            false => Namespace::Types,
        };
        let mut meaning = match first.as_str() {
            "crate" => Some(Meaning::Module(krate.into())),
            "self" => Some(Meaning::Module(module)),
            "super" => self.modules[module.0].parent.map(Meaning::Module),
            _ if path.is_absolute => self.absolute_name(module, first, namespace_at(0))?,
            _ => (self.member(module, first, namespace_at(0), Some(module))?)
                .or_else(|| self.extern_prelude(module, first))
                .or_else(|| standard::prelude(first).map(Meaning::Standard)),
        };
        for (place, name) in (1..).zip(rest) {
            meaning = match meaning {
                Some(Meaning::Module(it)) if name == "super" => {
                    self.modules[it.0].parent.map(Meaning::Module)
                }
                Some(Meaning::Module(it)) => {
                    self.member(it, name, namespace_at(place), Some(module))?
                }
                Some(Meaning::Standard(mut path)) => {
                    path.push(name.clone());
                    Some(Meaning::Standard(path))
                }
                Some(Meaning::Definition(_)) | None => None,
            };
        }
        Ok(meaning)
    }

    /// The meaning of `::name`.
    fn absolute_name(
        &mut self,
        module: ModuleId,
        name: &str,
        namespace: Namespace,
    ) -> Result<Option<Meaning>> {
        let krate = self.modules[module.0].krate;
        if self.workspace[krate].is_2015()
            && let Some(found) = self.member(krate.into(), name, namespace, Some(module))?
        {
            return Ok(Some(found));
        }
        Ok(self.extern_prelude(module, name).or_else(|| {
            // A macro's `$crate` is printed like this, even if that crate is no direct dependency.
            let mut below = self.workspace.closure(krate).into_iter();
            let found = below.find(|it| self.workspace[*it].name == name)?;
            Some(Meaning::Module(found.into()))
        }))
    }

    fn extern_prelude(&self, module: ModuleId, name: &str) -> Option<Meaning> {
        let root = &self.modules[self.modules[module.0].krate.0];
        let mut bindings = root.bindings.get(name).into_iter().flatten();
        let renamed = bindings.find_map(|it| match &it.target {
            Target::ExternCrate(original) => Some(original.as_str()),
            _ => None,
        });
        self.extern_crate(module, renamed.unwrap_or(name))
    }

    fn extern_crate(&self, module: ModuleId, name: &str) -> Option<Meaning> {
        let krate = self.modules[module.0].krate;
        match (name, self.workspace[krate].dependencies.get(name)) {
            (_, Some(found)) => Some(Meaning::Module((*found).into())),
            ("self", _) => Some(Meaning::Module(krate.into())),
            ("std" | "core" | "alloc", _) => Some(Meaning::Standard(Vec::new())),
            _ => None,
        }
    }

    /// The meaning of `module::name`.
    pub(super) fn member(
        &mut self,
        module: ModuleId,
        name: &str,
        namespace: Namespace,
        viewer: Viewer,
    ) -> Result<Option<Meaning>> {
        // Globs may import each other.
        let (mut seen, mut pending) = (BTreeSet::new(), vec![(module, viewer)]);
        'modules: while let Some((module, viewer)) = pending.pop() {
            if !seen.insert((module, viewer)) {
                continue;
            }
            let bindings = self.open(module)?.bindings.get(name).cloned();
            for binding in bindings.unwrap_or_default() {
                match self.follow(module, &binding, namespace)? {
                    Some(found) if self.is_visible(&binding, viewer) => return Ok(Some(found)),
                    // Even a private name hides those of the module's globs.
                    Some(_) => continue 'modules,
                    None => {}
                }
            }
            // A glob passes on only what both its own module and the viewer can see.
            let both = self
                .ancestors(module)
                .find(|it| self.is_inside(viewer, *it));
            for glob in self.modules[module.0].globs.clone() {
                if !self.is_visible(&glob, viewer) {
                    continue;
                }
                match self.follow(module, &glob, Namespace::Types)? {
                    Some(Meaning::Module(source)) => pending.push((source, both)),
                    Some(Meaning::Standard(source)) => {
                        if let Some(found) = standard::member(source, name) {
                            return Ok(Some(Meaning::Standard(found)));
                        }
                    }
                    Some(Meaning::Definition(_)) | None => {}
                }
            }
        }
        Ok(None)
    }

    fn is_inside(&self, viewer: Viewer, module: ModuleId) -> bool {
        viewer.is_some_and(|viewer| self.ancestors(viewer).any(|it| it == module))
    }

    fn is_visible(&self, binding: &Binding, viewer: Viewer) -> bool {
        binding.within.is_none_or(|it| self.is_inside(viewer, it))
    }

    pub(super) fn follow(
        &mut self,
        module: ModuleId,
        binding: &Rc<Binding>,
        namespace: Namespace,
    ) -> Result<Option<Meaning>> {
        let wants_constant = namespace == Namespace::Constants;
        let path = match &binding.target {
            Target::Import(path) => path,
            Target::ExternCrate(name) => return Ok(self.extern_crate(module, name)),
            Target::Item(meaning) => {
                let is_constant = matches!(meaning, Meaning::Definition(id)
                    if matches!(self.item(*id).as_deref(), Some(syn::Item::Const(_))));
                return Ok((is_constant == wants_constant).then(|| meaning.clone()));
            }
        };
        let key = (Rc::as_ptr(binding), wants_constant);
        if let Some(known) = self.imports.get(&key) {
            return Ok(known.clone());
        }
        self.imports.insert(key, None);
        let path = SourcePath {
            is_absolute: path.is_absolute || self.workspace[self.modules[module.0].krate].is_2015(),
            segments: path.segments.clone(),
        };
        let found = self.resolve(module, &path, namespace)?;
        // A failure is not kept: it may be due to another import that is still being followed.
        match &found {
            Some(_) => self.imports.insert(key, found.clone()),
            None => self.imports.remove(&key),
        };
        Ok(found)
    }
}
