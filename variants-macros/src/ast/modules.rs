//! The module and those inside it, and what each name in them means.

use std::collections::BTreeMap;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::{Item, ItemMod, UseTree, Visibility};

use crate::attributes::ends_in;
use crate::tokens::generated;

/// The number of the module that has the attribute.
pub const TOP: usize = 0;

#[derive(Clone)]
pub struct Modules(Vec<Module>);

#[derive(Clone)]
struct Module {
    name: Ident,
    parent: Option<usize>,
    names: BTreeMap<String, NameInScope>,
    /// The path of each named import, by the name that it gives.
    imports: BTreeMap<String, Vec<Ident>>,
    globs: Vec<Vec<Ident>>,
}

#[derive(Clone, Copy)]
struct NameInScope {
    /// `None` for something that is no type or module of ours. It still hides what a glob would give.
    target: Option<Target>,
    is_private: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Module(usize),
    Type(usize),
}

/// An item, and the module that it is in.
#[derive(Clone)]
pub struct Placed {
    pub module: usize,
    pub item: Item,
    /// If the item is a module, its number. Its own items are then listed after it.
    pub opens: Option<usize>,
}

/// The items of an inline module, unless it is an `#[ast]` of its own.
pub fn content(module: &mut ItemMod) -> Option<&mut Vec<Item>> {
    let is_ast = module.attrs.iter().any(|it| ends_in(it.path(), "ast"));
    let (_, items) = module.content.as_mut()?;
    (!is_ast).then_some(items)
}

fn key(name: &Ident) -> String {
    name.unraw().to_string()
}

impl Modules {
    /// Lists the items of the module `name` and of those inside it.
    pub fn read(name: &Ident, items: Vec<Item>) -> (Self, Vec<Placed>) {
        let (mut modules, mut placed) = (Self(Vec::new()), Vec::new());
        modules.add(name, None, items, &mut placed);
        (modules, placed)
    }

    fn add(
        &mut self,
        name: &Ident,
        parent: Option<usize>,
        items: Vec<Item>,
        placed: &mut Vec<Placed>,
    ) {
        let module = self.0.len();
        self.0.push(Module {
            name: name.clone(),
            parent,
            names: BTreeMap::new(),
            imports: BTreeMap::new(),
            globs: Vec::new(),
        });
        for mut item in items {
            let mut inner = None;
            match &mut item {
                Item::Use(import) if import.leading_colon.is_none() => {
                    self.import(module, &import.tree, Vec::new(), &import.vis);
                }
                Item::Use(import) => {
                    let outside = vec![Ident::new("__outside", Span::call_site())];
                    self.import(module, &import.tree, outside, &import.vis);
                }
                Item::Mod(it) => {
                    inner = content(it)
                        .map(std::mem::take)
                        .map(|items| (it.ident.clone(), items));
                    let target = inner.is_some().then_some(Target::Module(self.0.len()));
                    self.bind(module, &it.ident, &it.vis, target);
                }
                Item::Struct(syn::ItemStruct { ident, vis, .. })
                | Item::Enum(syn::ItemEnum { ident, vis, .. })
                | Item::Type(syn::ItemType { ident, vis, .. })
                | Item::Union(syn::ItemUnion { ident, vis, .. })
                | Item::Trait(syn::ItemTrait { ident, vis, .. }) => {
                    self.bind(module, ident, vis, None)
                }
                _ => {}
            }
            let opens = inner.is_some().then_some(self.0.len());
            placed.push(Placed {
                module,
                item,
                opens,
            });
            if let Some((name, items)) = inner {
                self.add(&name, Some(module), items, placed);
            }
        }
    }

    fn bind(
        &mut self,
        module: usize,
        name: &Ident,
        visibility: &Visibility,
        target: Option<Target>,
    ) {
        let is_private = matches!(visibility, Visibility::Inherited);
        let binding = NameInScope { target, is_private };
        self.0[module].names.entry(key(name)).or_insert(binding);
    }

    fn import(
        &mut self,
        module: usize,
        tree: &UseTree,
        mut path: Vec<Ident>,
        visibility: &Visibility,
    ) {
        let (last, rename) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.clone());
                return self.import(module, &step.tree, path, visibility);
            }
            UseTree::Group(group) => {
                let each = |tree| self.import(module, tree, path.clone(), visibility);
                return group.items.iter().for_each(each);
            }
            UseTree::Glob(_) => return self.0[module].globs.push(path),
            UseTree::Name(it) => (&it.ident, None),
            UseTree::Rename(it) => (&it.ident, Some(&it.rename)),
        };
        if last != "self" || path.is_empty() {
            path.push(last.clone());
        }
        let name = rename.unwrap_or(&path[path.len() - 1]).clone();
        self.bind(module, &name, visibility, None);
        self.0[module].imports.insert(key(&name), path);
    }

    /// Says that this name of the module is the declared type with this number.
    pub fn declare(&mut self, module: usize, name: &Ident, index: usize) {
        if let Some(binding) = self.0[module].names.get_mut(&key(name)) {
            binding.target = Some(Target::Type(index));
        }
    }

    /// Follows the imports, once every type is declared. One may lead through another, so this repeats.
    pub fn follow_imports(&mut self) {
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for module in 0..self.0.len() {
                for (name, binding) in self.newly_imported(module) {
                    self.0[module].names.insert(name, binding);
                    has_grown = true;
                }
            }
        }
    }

    fn newly_imported(&self, module: usize) -> Vec<(String, NameInScope)> {
        let Module {
            names,
            imports,
            globs,
            ..
        } = &self.0[module];
        let named = imports.iter().filter_map(|(name, path)| {
            let old = names.get(name).filter(|it| it.target.is_none())?;
            let target = Some(self.resolve(module, path)?);
            Some((name.clone(), NameInScope { target, ..*old }))
        });
        let sources = globs
            .iter()
            .filter_map(|path| match self.resolve(module, path)? {
                Target::Module(source) => Some(source),
                Target::Type(_) => None,
            });
        let globbed = sources.flat_map(|source| {
            let sees_private = self.ancestors(module).any(|it| it == source);
            let is_new = move |(name, binding): &(&String, &NameInScope)| {
                binding.target.is_some()
                    && (sees_private || !binding.is_private)
                    && !names.contains_key(*name)
            };
            let found = self.0[source].names.iter().filter(is_new);
            found.map(|(name, binding)| (name.clone(), *binding))
        });
        named.chain(globbed).collect()
    }

    /// The module itself, and then each one around it.
    fn ancestors(&self, module: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(module), |module| self.0[*module].parent)
    }

    /// What a path means in `module`, if it is one of our modules or types.
    pub fn resolve(&self, mut module: usize, mut path: &[Ident]) -> Option<Target> {
        while let [first, rest @ ..] = path {
            let name = key(first);
            module = match (&*name, self.0[module].parent) {
                ("self", _) => module,
                ("super", Some(parent)) => parent,
                // A macro does not know where its module is, so a path from outside is known by that name.
                ("super" | "crate", _) => {
                    let top = rest.iter().rposition(|it| *it == self.0[TOP].name)?;
                    return self.resolve(TOP, &rest[top + 1..]);
                }
                _ => match self.0[module].names.get(&name)?.target? {
                    Target::Module(inner) => inner,
                    found => return rest.is_empty().then_some(found),
                },
            };
            path = rest;
        }
        Some(Target::Module(module))
    }

    /// Whether the module declares this name, or imports it by name.
    pub fn has_name(&self, module: usize, name: &Ident) -> bool {
        self.0[module].names.contains_key(&key(name))
    }

    /// The path from which the module imports this name.
    pub fn imported_from(&self, module: usize, name: &Ident) -> Option<&[Ident]> {
        self.0[module].imports.get(&key(name)).map(Vec::as_slice)
    }

    /// The start of a path that leads from one module to another, with its last `::`.
    pub fn route(&self, from: usize, to: usize) -> TokenStream {
        let is_around = |module: usize, inner: usize| self.ancestors(inner).any(|it| it == module);
        let up = self.ancestors(from).take_while(|it| !is_around(*it, to));
        let up = up.map(|_| quote!(super::));
        let down = Vec::from_iter(self.ancestors(to).take_while(|it| !is_around(*it, from)));
        let down = down.iter().rev().map(|it| generated(&self.0[*it].name));
        quote!(#(#up)* #(#down::)*)
    }

    pub fn top_name(&self) -> &Ident {
        &self.0[TOP].name
    }
}
