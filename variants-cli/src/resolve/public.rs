//! The path by which the user's package can name a definition.

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::rc::Rc;

use anyhow::Result;

use super::index::{Index, Meaning, ModuleId};
use super::names::Namespace;
use super::ty::{DefId, Head, Ty};
use crate::load::CrateId;

type Path = Vec<String>;

/// The public names of a module, and whether each is hidden or deprecated.
type Exports = BTreeMap<String, bool>;

fn joined(module: &[String], name: &str) -> Path {
    module.iter().cloned().chain([name.to_owned()]).collect()
}

pub struct PublicPaths {
    /// The module of the first root, whose names are tried first.
    home: (Path, ModuleId),
    known: HashMap<DefId, Option<Path>>,
    exports: HashMap<ModuleId, Rc<Exports>>,
    /// For each crate, the modules that may export its types, nearest first.
    routes: HashMap<CrateId, Rc<[(Path, ModuleId)]>>,
}

impl PublicPaths {
    pub fn new(home: Path, module: ModuleId) -> Self {
        Self {
            home: (home, module),
            known: HashMap::new(),
            exports: HashMap::new(),
            routes: HashMap::new(),
        }
    }

    pub fn of(&mut self, index: &mut Index, id: DefId) -> Result<Option<Path>> {
        if let Some(known) = self.known.get(&id) {
            return Ok(known.clone());
        }
        let krate = index.crate_of(id);
        let homes = [self.home.clone()];
        let mut found = self.search(index, id, &homes, false)?;
        // The type's own name is better than any other.
        for is_renamed in [false, true] {
            if found.is_none() {
                let routes = self.routes_to(index, krate)?;
                found = self.search(index, id, &routes, is_renamed)?;
            }
        }
        self.known.insert(id, found.clone());
        Ok(found)
    }

    /// Why [`Self::of`] found nothing.
    pub fn why_unnamed(index: &Index, id: DefId) -> String {
        match index.workspace.missing_dependency(index.crate_of(id)) {
            None => format!("`{}` has no public path", index.defining_path(id)),
            Some(line) => format!("no dependency exports it; add the dependency `{line}`"),
        }
    }

    /// The uses of aliases that stood for this type in the source.
    pub fn aliases_of(index: &Index, ty: &Ty) -> Vec<Ty> {
        index
            .aliases
            .get(ty)
            .into_iter()
            .flatten()
            .cloned()
            .collect()
    }

    fn search(
        &mut self,
        index: &mut Index,
        id: DefId,
        modules: &[(Path, ModuleId)],
        is_renamed: bool,
    ) -> Result<Option<Path>> {
        for (path, module) in modules {
            for name in self.exports_of(index, *module)?.keys() {
                if (name == index.name(id)) != is_renamed
                    && let Some(Meaning::Definition(found)) =
                        index.member(*module, name, Namespace::Types, None)?
                    && (found == id || is_renamed && index.is_other_name_for(found, id)?)
                {
                    return Ok(Some(joined(path, name)));
                }
            }
        }
        Ok(None)
    }

    fn routes_to(&mut self, index: &mut Index, target: CrateId) -> Result<Rc<[(Path, ModuleId)]>> {
        if let Some(known) = self.routes.get(&target) {
            return Ok(known.clone());
        }
        let useful = index.workspace.dependents(&BTreeSet::from([target]));
        let direct = &index.workspace[index.workspace.user].dependencies;
        let mut starts: Vec<_> = direct.iter().filter(|it| useful.contains(it.1)).collect();
        // Other crates are loaded only if the parser or the type's own crate will not do.
        let is_parser = |name: &String| self.home.0.first() == Some(name);
        if starts.iter().any(|it| *it.1 == target) {
            starts.retain(|(name, id)| is_parser(name) || **id == target);
        }
        starts.sort_by_key(|(name, _)| !is_parser(name));
        let starts: Vec<(Path, ModuleId)> = (starts.into_iter())
            .map(|(name, id)| (vec![name.clone()], (*id).into()))
            .collect();

        let (mut routes, mut seen) = (Vec::new(), BTreeSet::new());
        let (mut pending, mut discouraged) = (VecDeque::new(), VecDeque::new());
        let mut starts = starts.into_iter();
        while let Some((path, module)) = (pending.pop_front())
            .or_else(|| starts.next())
            .or_else(|| discouraged.pop_front())
        {
            if !useful.contains(&index.modules[module.0].krate) || !seen.insert(module) {
                continue;
            }
            for (name, is_discouraged) in self.exports_of(index, module)?.iter() {
                if !name.starts_with(char::is_uppercase)
                    && let Some(Meaning::Module(inner)) =
                        index.member(module, name, Namespace::Types, None)?
                {
                    let route = (joined(&path, name), inner);
                    match is_discouraged {
                        true => discouraged.push_back(route),
                        false => pending.push_back(route),
                    }
                }
            }
            routes.push((path, module));
        }
        Ok(self.routes.entry(target).or_insert(routes.into()).clone())
    }

    /// The names that a module may export. [`Index::member`] has the last word on each.
    fn exports_of(&mut self, index: &mut Index, module: ModuleId) -> Result<Rc<Exports>> {
        if let Some(known) = self.exports.get(&module) {
            return Ok(known.clone());
        }
        let mut found = BTreeMap::new();
        let (mut seen, mut pending) = (BTreeSet::new(), vec![module]);
        while let Some(source) = pending.pop() {
            if !seen.insert(source) {
                continue;
            }
            for (name, bindings) in &index.open(source)?.bindings {
                for binding in bindings
                    .iter()
                    .filter(|it| it.within.is_none() && name != "_")
                {
                    found.entry(name.clone()).or_insert(binding.is_discouraged);
                }
            }
            for glob in index.modules[source.0].globs.clone() {
                if glob.within.is_none()
                    && let Some(Meaning::Module(it)) =
                        index.follow(source, &glob, Namespace::Types)?
                {
                    pending.push(it);
                }
            }
        }
        Ok(self.exports.entry(module).or_insert(Rc::new(found)).clone())
    }
}

impl Index {
    /// Whether `alias` is declared as `type Alias<T> = Target<T>`.
    fn is_other_name_for(&mut self, alias: DefId, target: DefId) -> Result<bool> {
        if !matches!(self.item(alias).as_deref(), Some(syn::Item::Type(_))) {
            return Ok(false);
        }
        let parameters = self.generics(alias)?.parameters;
        let args = parameters.iter().map(|it| it.as_type()).collect();
        Ok(self.open_type(alias)? == Head::Defined(target).of(args))
    }
}
