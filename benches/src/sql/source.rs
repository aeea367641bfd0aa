//! The declarations of sqlparser's AST, read from its source. None of it is kept in this project.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use quote::ToTokens;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Data, DeriveInput, Fields, Item};

use crate::Outcome;

pub struct Ast {
    pub sorts: Vec<&'static str>,
    /// The types that can reach a sort, and the generic ones. Others are used from sqlparser.
    pub types: BTreeMap<String, DeriveInput>,
    /// The sorts that a value of each type can hold.
    holds: BTreeMap<String, BTreeSet<String>>,
}

pub fn constructors(item: &DeriveInput) -> Vec<(Option<&syn::Ident>, &Fields)> {
    match &item.data {
        Data::Struct(data) => vec![(None, &data.fields)],
        Data::Enum(data) => data
            .variants
            .iter()
            .map(|it| (Some(&it.ident), &it.fields))
            .collect(),
        Data::Union(_) => Vec::new(),
    }
}

pub fn words(ty: &impl ToTokens) -> Vec<String> {
    let text = ty.to_token_stream().to_string();
    text.split(|it: char| !it.is_alphanumeric())
        .map(str::to_owned)
        .collect()
}

fn mentioned(item: &DeriveInput) -> Vec<String> {
    constructors(item)
        .into_iter()
        .flat_map(|(_, fields)| fields)
        .flat_map(|field| words(&field.ty))
        .collect()
}

/// Leaves what does not depend on sqlparser's features and modules.
struct Strip;

impl VisitMut for Strip {
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        attributes.clear();
    }

    fn visit_data_enum_mut(&mut self, data: &mut syn::DataEnum) {
        let is_off = |it: &Attribute| {
            it.meta
                .to_token_stream()
                .to_string()
                .starts_with("cfg (feature")
        };
        data.variants = data
            .variants
            .iter()
            .filter(|it| !it.attrs.iter().any(is_off))
            .cloned()
            .collect();
        visit_mut::visit_data_enum_mut(self, data);
    }

    fn visit_path_mut(&mut self, path: &mut syn::Path) {
        path.segments = path.segments.last().cloned().into_iter().collect();
        visit_mut::visit_path_mut(self, path);
    }
}

fn read(path: &Path, all: &mut BTreeMap<String, DeriveInput>) -> Outcome {
    if path.is_dir() {
        return fs::read_dir(path)?.try_for_each(|entry| read(&entry?.path(), all));
    }
    for item in syn::parse_file(&fs::read_to_string(path)?)?.items {
        if let Item::Struct(_) | Item::Enum(_) = item {
            let mut item: DeriveInput = syn::parse2(item.into_token_stream())?;
            Strip.visit_derive_input_mut(&mut item);
            all.insert(item.ident.to_string(), item);
        }
    }
    Ok(())
}

impl Ast {
    pub fn read(source: &Path, sorts: &[&'static str]) -> Outcome<Self> {
        let mut types = BTreeMap::new();
        read(&source.join("ast"), &mut types)?;
        let mentions: BTreeMap<String, Vec<String>> = types
            .iter()
            .map(|(name, item)| (name.clone(), mentioned(item)))
            .collect();
        let reach = |from: &str, stop: &[&str]| {
            let (mut seen, mut pending) = (BTreeSet::new(), mentions[from].clone());
            while let Some(name) = pending.pop() {
                if seen.insert(name.clone()) && !stop.contains(&name.as_str()) {
                    pending.extend(mentions.get(&name).into_iter().flatten().cloned());
                }
            }
            seen
        };
        let used = reach("Statement", &[]);
        let holds: BTreeMap<_, BTreeSet<_>> = (types.keys())
            .map(|name| {
                (
                    name.clone(),
                    reach(name, sorts)
                        .into_iter()
                        .filter(|it| sorts.contains(&it.as_str()))
                        .collect(),
                )
            })
            .collect();
        types.retain(|name, item| {
            used.contains(name) && (!holds[name].is_empty() || !item.generics.params.is_empty())
        });
        Ok(Self {
            sorts: sorts.to_vec(),
            types,
            holds,
        })
    }

    pub fn is_sort(&self, name: &str) -> bool {
        self.sorts.contains(&name)
    }

    /// The sorts that a field may hold if it mentions these names, in the order of declaration.
    pub fn sorts_in(&self, names: impl IntoIterator<Item = String>) -> BTreeSet<String> {
        let sorts = |name: String| match self.is_sort(&name) {
            true => BTreeSet::from([name]),
            false => self.holds.get(&name).cloned().unwrap_or_default(),
        };
        names.into_iter().flat_map(sorts).collect()
    }
}
