//! The modules and definitions of the crates that have been loaded.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

use anyhow::Result;
use syn::ext::IdentExt;
use syn::{Ident, Item};

use super::data::Data;
use super::impls::Impls;
use super::ty::{DefId, Ty};
use crate::load::{self, CrateId, Workspace};

/// The root module of a crate has the number of that crate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ModuleId(pub(super) usize);

impl From<CrateId> for ModuleId {
    fn from(id: CrateId) -> Self {
        Self(id.0)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    Module(ModuleId),
    Definition(DefId),
    /// The segments after `std`, `core` or `alloc`, which are not loaded.
    Standard(Vec<String>),
}

pub(super) struct Module {
    pub krate: CrateId,
    pub parent: Option<ModuleId>,
    pub name: String,
    /// A name can have several, since functions and macros are imported too.
    pub bindings: BTreeMap<String, Vec<Rc<Binding>>>,
    pub globs: Vec<Rc<Binding>>,
}

pub(super) struct Binding {
    /// The module that it is private to, if it is not public.
    pub within: Option<ModuleId>,
    /// `#[doc(hidden)]` or deprecated.
    pub is_discouraged: bool,
    pub target: Target,
}

pub(super) enum Target {
    Item(Meaning),
    Import(SourcePath),
    ExternCrate(String),
}

#[derive(Clone)]
pub(super) struct SourcePath {
    pub is_absolute: bool,
    pub segments: Vec<String>,
}

impl From<&syn::Path> for SourcePath {
    fn from(path: &syn::Path) -> Self {
        Self {
            is_absolute: path.leading_colon.is_some(),
            segments: path.segments.iter().map(|it| plain(&it.ident)).collect(),
        }
    }
}

pub(super) struct Definition {
    pub name: String,
    pub module: ModuleId,
    /// `None` if its syntax is not known here.
    pub item: Option<Rc<Item>>,
}

pub struct Index {
    pub workspace: Workspace,
    /// The names of the aliases of tuples that count as types of their own.
    pub kept_aliases: BTreeSet<String>,
    pub(super) modules: Vec<Module>,
    pub(super) definitions: Vec<Definition>,
    pub(super) impls: Impls,
    pub(super) data: HashMap<DefId, Rc<Data>>,
    /// For each type that an alias was expanded to, that use of the alias.
    pub(super) aliases: BTreeMap<Ty, BTreeSet<Ty>>,
    /// What each import was found to mean, and `None` while that is being found out.
    pub(super) imports: HashMap<(*const Binding, bool), Option<Meaning>>,
    loaded: BTreeSet<CrateId>,
}

impl Index {
    pub fn new(workspace: Workspace) -> Self {
        let roots = workspace.crates.iter().enumerate();
        let roots = roots.map(|(place, it)| Module::new(CrateId(place), None, it.name.clone()));
        Self {
            modules: roots.collect(),
            // The user's own source is never read: it does not compile until the mirror is there.
            loaded: BTreeSet::from([workspace.user]),
            workspace,
            kept_aliases: BTreeSet::new(),
            definitions: Vec::new(),
            impls: Impls::default(),
            data: HashMap::new(),
            aliases: BTreeMap::new(),
            imports: HashMap::new(),
        }
    }

    pub fn name(&self, id: DefId) -> &str {
        &self.definitions[id.0].name
    }

    pub fn crate_of(&self, id: DefId) -> CrateId {
        self.modules[self.definitions[id.0].module.0].krate
    }

    pub fn is_trait(&self, id: DefId) -> bool {
        matches!(self.item(id).as_deref(), Some(Item::Trait(_)))
    }

    pub(super) fn item(&self, id: DefId) -> Option<Rc<Item>> {
        self.definitions[id.0].item.clone()
    }

    /// A module, its parent, and so on to the root of its crate.
    pub(super) fn ancestors(&self, module: ModuleId) -> impl Iterator<Item = ModuleId> {
        std::iter::successors(Some(module), |it| self.modules[it.0].parent)
    }

    /// The path at which a type is defined, which need not be public.
    pub fn defining_path(&self, id: DefId) -> String {
        let modules = self.ancestors(self.definitions[id.0].module);
        let mut path: Vec<&str> = modules.map(|it| &*self.modules[it.0].name).collect();
        path.reverse();
        format!("{}::{}", path.join("::"), self.name(id))
    }

    /// Loads the module's crate, if this is the first look into it.
    pub(super) fn open(&mut self, module: ModuleId) -> Result<&Module> {
        let krate = self.modules[module.0].krate;
        if self.loaded.insert(krate) {
            self.add_items(krate.into(), load::items_of(&self.workspace, krate)?);
        }
        Ok(&self.modules[module.0])
    }
}

impl Module {
    pub fn new(krate: CrateId, parent: Option<ModuleId>, name: String) -> Self {
        Self {
            krate,
            parent,
            name,
            bindings: BTreeMap::new(),
            globs: Vec::new(),
        }
    }
}

/// A name without its `r#`.
pub(super) fn plain(name: &Ident) -> String {
    name.unraw().to_string()
}
