//! Enters the items of a crate into the index.

use std::rc::Rc;

use syn::{Attribute, Ident, Item, UseTree, Visibility};

use super::index::{
    Binding, Definition, Index, Meaning, Module, ModuleId, SourcePath, Target, plain,
};
use super::ty::DefId;
use crate::load::SourceItem;

impl Index {
    pub(super) fn add_items(&mut self, module: ModuleId, items: Vec<SourceItem>) {
        for item in items {
            match item {
                SourceItem::Module(header, items) => {
                    let (id, name) = (ModuleId(self.modules.len()), plain(&header.ident));
                    let krate = self.modules[module.0].krate;
                    (self.modules).push(Module::new(krate, Some(module), name.clone()));
                    let target = Target::Item(Meaning::Module(id));
                    self.bind(module, Some(name), &header.vis, &header.attrs, target);
                    self.add_items(id, items);
                }
                SourceItem::Parsed(item) => self.add_item(module, Rc::from(item)),
                SourceItem::Unreadable(name) => {
                    let target = self.define(module, &name, None);
                    let public = Visibility::Public(Default::default());
                    self.bind(module, Some(plain(&name)), &public, &[], target);
                }
            }
        }
    }

    fn add_item(&mut self, module: ModuleId, item: Rc<Item>) {
        let (name, visibility, attributes) = match &*item {
            Item::Struct(it) => (&it.ident, &it.vis, &it.attrs),
            Item::Enum(it) => (&it.ident, &it.vis, &it.attrs),
            Item::Union(it) => (&it.ident, &it.vis, &it.attrs),
            Item::Type(it) => (&it.ident, &it.vis, &it.attrs),
            Item::Trait(it) => (&it.ident, &it.vis, &it.attrs),
            Item::Const(it) => (&it.ident, &it.vis, &it.attrs),
            Item::ExternCrate(it) => {
                let name = plain(it.rename.as_ref().map_or(&it.ident, |(_, name)| name));
                let target = Target::ExternCrate(plain(&it.ident));
                return self.bind(module, Some(name), &it.vis, &it.attrs, target);
            }
            Item::Use(it) => {
                for (name, segments) in imports(&it.tree, Vec::new()) {
                    let target = Target::Import(SourcePath {
                        is_absolute: it.leading_colon.is_some(),
                        segments,
                    });
                    self.bind(module, name, &it.vis, &it.attrs, target);
                }
                return;
            }
            _ => return self.impls.add(self.modules[module.0].krate, module, item),
        };
        let target = self.define(module, name, Some(item.clone()));
        self.bind(module, Some(plain(name)), visibility, attributes, target);
    }

    fn define(&mut self, module: ModuleId, name: &Ident, item: Option<Rc<Item>>) -> Target {
        let name = plain(name);
        self.definitions.push(Definition { name, module, item });
        Target::Item(Meaning::Definition(DefId(self.definitions.len() - 1)))
    }

    /// A glob has no name.
    fn bind(
        &mut self,
        id: ModuleId,
        name: Option<String>,
        visibility: &Visibility,
        attributes: &[Attribute],
        target: Target,
    ) {
        let module = &mut self.modules[id.0];
        let binding = Rc::new(Binding {
            within: match visibility {
                Visibility::Public(_) => None,
                Visibility::Inherited => Some(id),
                Visibility::Restricted(it) if it.path.is_ident("self") => Some(id),
                Visibility::Restricted(it) if it.path.is_ident("super") => module.parent,
                Visibility::Restricted(_) => Some(module.krate.into()),
            },
            is_discouraged: attributes.iter().any(is_discouragement),
            target,
        });
        match name {
            Some(name) => module.bindings.entry(name).or_default().push(binding),
            None => module.globs.push(binding),
        }
    }
}

fn is_discouragement(attribute: &Attribute) -> bool {
    attribute.path().is_ident("deprecated")
        || matches!(&attribute.meta, syn::Meta::List(it)
            if it.path.is_ident("doc") && it.tokens.to_string() == "hidden")
}

/// The name and the path of each leaf of a `use`.
fn imports(tree: &UseTree, mut path: Vec<String>) -> Vec<(Option<String>, Vec<String>)> {
    let (last, rename) = match tree {
        UseTree::Path(it) => {
            path.push(plain(&it.ident));
            return imports(&it.tree, path);
        }
        UseTree::Group(it) => {
            let trees = it.items.iter();
            return trees.flat_map(|it| imports(it, path.clone())).collect();
        }
        UseTree::Glob(_) => return vec![(None, path)],
        UseTree::Name(it) => (&it.ident, None),
        UseTree::Rename(it) => (&it.ident, Some(plain(&it.rename))),
    };
    if last != "self" || path.is_empty() {
        path.push(plain(last));
    }
    vec![(rename.or_else(|| path.last().cloned()), path)]
}
