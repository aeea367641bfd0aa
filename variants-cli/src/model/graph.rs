//! Which types contain which. A generic type has a node for each list of arguments that it is given.

use std::collections::{BTreeSet, HashMap};

use anyhow::Result;

use super::mirror::field_label;
use crate::load::CrateId;
use crate::resolve::{DefId, Head, Index, Kind, Ty};

/// A type can contain itself at ever larger arguments. These end the search through such a type.
const MAX_PARTS: usize = 64;
const MAX_INSTANCES: usize = 4096;

pub struct Node {
    pub ty: Ty,
    /// Its arguments, and the types of its fields.
    pub inner: Vec<usize>,
    holds_sort: bool,
}

#[derive(Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub blind_spots: BTreeSet<String>,
    /// The types at which the search was ended.
    pub endless: BTreeSet<DefId>,
    sorts: BTreeSet<DefId>,
    leaves: BTreeSet<Head>,
    /// The crates whose types are looked into, or `None` for all.
    crates: Option<BTreeSet<CrateId>>,
    places: HashMap<Ty, usize>,
    instances: HashMap<DefId, usize>,
}

impl Graph {
    /// All that the roots contain, as far as the fields of the types of `crates` show.
    pub fn survey(
        index: &mut Index,
        roots: &[Ty],
        crates: Option<BTreeSet<CrateId>>,
    ) -> Result<Self> {
        let mut graph = Self {
            crates,
            ..Self::default()
        };
        for root in roots {
            graph.explore(index, root)?;
        }
        Ok(graph)
    }

    /// An empty graph, which grows as [`Self::holds_sort`] is asked.
    pub fn for_sorts(index: &Index, sorts: &[DefId], leaves: BTreeSet<Head>) -> Self {
        let homes = sorts.iter().map(|it| index.crate_of(*it)).collect();
        Self {
            sorts: sorts.iter().copied().collect(),
            leaves,
            // A type of any other crate can hold a sort only through its arguments.
            crates: Some(index.workspace.dependents(&homes)),
            ..Self::default()
        }
    }

    pub fn holds_sort(&mut self, index: &mut Index, ty: &Ty) -> Result<bool> {
        let place = self.explore(index, ty)?;
        Ok(self.nodes[place].holds_sort)
    }

    /// The nodes that can be reached from this one in one step or more.
    pub fn below(&self, start: usize) -> BTreeSet<usize> {
        let (mut found, mut pending) = (BTreeSet::new(), vec![start]);
        while let Some(place) = pending.pop() {
            let inner = self.nodes[place].inner.iter();
            pending.extend(inner.filter(|it| found.insert(**it)));
        }
        found
    }

    fn explore(&mut self, index: &mut Index, start: &Ty) -> Result<usize> {
        let first_new = self.nodes.len();
        let start = self.place_of(start.clone());
        let mut next = first_new;
        while let Some(node) = self.nodes.get(next) {
            let inner = self.contents(index, &node.ty.clone())?;
            self.nodes[next].inner = inner.into_iter().map(|it| self.place_of(it)).collect();
            next += 1;
        }
        // Types are recursive, so this repeats until no answer changes.
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for place in (first_new..self.nodes.len()).rev() {
                let node = &self.nodes[place];
                if !node.holds_sort && node.inner.iter().any(|it| self.nodes[*it].holds_sort) {
                    (self.nodes[place].holds_sort, has_changed) = (true, true);
                }
            }
        }
        Ok(start)
    }

    fn place_of(&mut self, ty: Ty) -> usize {
        *self.places.entry(ty).or_insert_with_key(|ty| {
            self.nodes.push(Node {
                holds_sort: ty.definition().is_some_and(|it| self.sorts.contains(&it)),
                ty: ty.clone(),
                inner: Vec::new(),
            });
            self.nodes.len() - 1
        })
    }

    fn contents(&mut self, index: &mut Index, ty: &Ty) -> Result<Vec<Ty>> {
        // The types in these are not stored in the value.
        let is_abstract = matches!(
            ty.head,
            Head::Signature(_) | Head::Dyn | Head::Projection(_)
        );
        if is_abstract || self.leaves.contains(&ty.head) {
            return Ok(Vec::new());
        }
        // An argument counts even if no field shows it, since unsafe code can store it anyway.
        let mut contents = ty.args.clone();
        let Some(id) = ty.definition() else {
            return Ok(contents);
        };
        let is_inside = (self.crates.as_ref()).is_none_or(|it| it.contains(&index.crate_of(id)));
        // Through a bound, a type from elsewhere can reach more than its arguments.
        if !is_inside && (ty.args.is_empty() || index.generics(id)?.predicates.is_empty()) {
            return Ok(contents);
        }
        let (data, name) = (index.data(id)?, index.name(id).to_owned());
        let instances = self.instances.entry(id).or_default();
        *instances += 1;
        if *instances > MAX_INSTANCES || ty.parts().count() > MAX_PARTS {
            self.endless.insert(id);
            self.report(&name, "is used with ever larger arguments");
            return Ok(contents);
        }
        if data.kind == Kind::Unreadable {
            self.report(&name, "is written in a syntax that is not known here");
        }
        let values = data.generics.bind(&ty.args);
        for (variant, field) in data.fields() {
            let ty = index.instantiate(&field.ty, &values)?;
            if let Some(part) = self.opaque_part(&ty).filter(|_| is_inside) {
                let label = field_label(&name, variant.name.as_deref(), &field.name);
                let reason = format!("has `{}`, which cannot be seen into", index.describe(part));
                self.report(&label, &reason);
            }
            contents.push(ty);
        }
        Ok(contents)
    }

    fn opaque_part<'t>(&self, ty: &'t Ty) -> Option<&'t Ty> {
        match &ty.head {
            Head::Dyn | Head::Unresolved(_) => Some(ty),
            // What a parameter of the root stands for is the user's own choice.
            Head::Projection(_) => (!matches!(ty.args[0].head, Head::Parameter(_))).then_some(ty),
            Head::Array => self.opaque_part(&ty.args[0]),
            Head::Signature(_) => None,
            head if self.leaves.contains(head) => None,
            _ => ty.args.iter().find_map(|it| self.opaque_part(it)),
        }
    }

    fn report(&mut self, place: &str, reason: &str) {
        let sentence = format!("`{place}` {reason}, so passes will miss any term in it");
        self.blind_spots.insert(sentence);
    }
}
