//! Walks from the roots through all that holds a sort, and notes how each type on the way is used.

use std::collections::{BTreeMap, VecDeque};

use anyhow::{Error, Result, anyhow, bail, ensure};

use super::choices::Choices;
use super::graph::Graph;
use super::holders::{Holder, element_of, obstacle, unboxed};
use super::mirror::field_label;
use super::roots::Roots;
use crate::resolve::{DefId, Head, Index, Kind, PublicPaths, Ty};

/// How a type is reached from a root.
#[derive(Clone, Default)]
pub struct Trail {
    fields: Vec<String>,
    /// The type that has the last of those fields.
    owner: Option<DefId>,
}

/// A type that the mirror declares.
pub struct Used {
    /// Each list of arguments that it is given.
    pub instances: Vec<Vec<Ty>>,
    pub path: Option<Vec<String>>,
    /// The variants that are flattened, by place, and the enum in each.
    pub flattened: BTreeMap<usize, DefId>,
    trail: Trail,
}

pub struct Uses<'a> {
    pub types: BTreeMap<DefId, Used>,
    pub graph: Graph,
    pub choices: &'a Choices,
    paths: PublicPaths,
    /// Breadth first, so that a message gives a shortest trail.
    pending: VecDeque<(Ty, Trail)>,
}

impl<'a> Uses<'a> {
    pub fn find(index: &mut Index, roots: &Roots, choices: &'a Choices) -> Result<Self> {
        let mut uses = Self {
            types: BTreeMap::new(),
            graph: Graph::for_sorts(index, &choices.sorts, choices.leaves.clone()),
            choices,
            paths: roots.public_paths(),
            pending: VecDeque::new(),
        };
        for root in &roots.types {
            let name = index.describe(root);
            ensure!(
                uses.graph.holds_sort(index, root)?,
                "the root `{name}` holds no sort, so there is nothing to mirror in it"
            );
            uses.pending.push_back((root.clone(), Trail::default()));
        }
        uses.drain(index)?;
        for sort in &choices.sorts {
            let name = index.name(*sort);
            ensure!(
                uses.types.contains_key(sort),
                "the sort `{name}` is reached only through a `--leaf`; add it as a root"
            );
            uses.flatten_into(index, *sort, &mut Vec::new())?;
        }
        uses.refuse_idle_flags(index)?;
        Ok(uses)
    }

    fn drain(&mut self, index: &mut Index) -> Result<()> {
        while let Some((ty, trail)) = self.pending.pop_front() {
            self.visit(index, &ty, &trail)?;
        }
        Ok(())
    }

    fn visit(&mut self, index: &mut Index, ty: &Ty, trail: &Trail) -> Result<()> {
        if !self.graph.holds_sort(index, ty)? {
            return Ok(());
        }
        let (children, others) = match Holder::of(index, self.choices, ty)? {
            Holder::Declared(id) => return self.declare(index, id, ty, trail),
            Holder::Refused(reason) => return Err(self.refusal(index, ty, trail, reason)),
            Holder::List { element, key } => (vec![element], Vec::from_iter(key)),
            Holder::Container(None) => (ty.args.clone(), Vec::new()),
            Holder::Container(Some(place)) => {
                let mut others = ty.args.clone();
                (vec![others.remove(place)], others)
            }
        };
        for other in &others {
            if self.graph.holds_sort(index, other)? {
                let reason =
                    "only the values of a map, and the `Ok` of a `Result`, can hold a sort";
                return Err(self.refusal(index, ty, trail, reason));
            }
        }
        (children.iter()).try_for_each(|child| self.visit(index, child, trail))
    }

    fn declare(&mut self, index: &mut Index, id: DefId, ty: &Ty, trail: &Trail) -> Result<()> {
        if (self.types.get(&id)).is_some_and(|it| it.instances.contains(&ty.args)) {
            return Ok(());
        }
        let data = index.data(id)?;
        if let Some(reason) = obstacle(&data) {
            return Err(self.refusal(index, ty, trail, &reason));
        }
        if self.graph.endless.contains(&id) {
            let reason = "it holds itself at ever larger arguments";
            return Err(self.refusal(index, ty, trail, reason));
        }
        let path = self.paths.of(index, id)?;
        if path.is_none() && data.kind != Kind::TupleAlias {
            let reason = PublicPaths::why_unnamed(index, id);
            return Err(self.refusal(index, ty, trail, &reason));
        }
        let used = self.types.entry(id).or_insert_with(|| Used {
            instances: Vec::new(),
            path,
            flattened: BTreeMap::new(),
            trail: trail.clone(),
        });
        used.instances.push(ty.args.clone());
        let values = data.generics.bind(&ty.args);
        for (variant, field) in data.fields() {
            let mut fields = trail.fields.clone();
            fields.push(field_label(
                index.name(id),
                variant.name.as_deref(),
                &field.name,
            ));
            let (ty, owner) = (index.instantiate(&field.ty, &values)?, Some(id));
            self.pending.push_back((ty, Trail { fields, owner }));
        }
        Ok(())
    }

    /// Declares the enums that are flattened into `host`, even those that hold no sort.
    fn flatten_into(
        &mut self,
        index: &mut Index,
        host: DefId,
        outer: &mut Vec<DefId>,
    ) -> Result<()> {
        let name = index.name(host);
        ensure!(
            !outer.contains(&host),
            "`--flatten {name}`: it would be flattened into itself"
        );
        outer.push(host);
        let (data, used) = (index.data(host)?, &self.types[&host]);
        let (values, trail) = (data.generics.bind(&used.instances[0]), used.trail.clone());
        for (place, variant) in data.variants.iter().enumerate() {
            let (Some(name), [field]) = (&variant.name, &variant.fields[..]) else {
                continue;
            };
            let ty = index.instantiate(&field.ty, &values)?;
            let ty = unboxed(&ty);
            if let Some(inner) = ty
                .definition()
                .filter(|it| self.choices.flattened.contains(it))
            {
                let mut trail = trail.clone();
                trail
                    .fields
                    .push(field_label(index.name(host), Some(name), &field.name));
                self.declare(index, inner, ty, &trail)?;
                self.drain(index)?;
                self.types
                    .entry(host)
                    .and_modify(|it| _ = it.flattened.insert(place, inner));
                self.flatten_into(index, inner, outer)?;
            }
        }
        outer.pop();
        Ok(())
    }

    fn refuse_idle_flags(&self, index: &Index) -> Result<()> {
        for id in &self.choices.flattened {
            let mut flattened = self.types.values().flat_map(|it| it.flattened.values());
            ensure!(
                flattened.any(|it| it == id),
                "`--flatten {}`: no variant of a sort has that enum for its one field, bare or in a `Box`",
                index.name(*id)
            );
        }
        if let Some(id) = (self.choices.wrappers.iter()).find(|it| !self.types.contains_key(it)) {
            bail!("`--wrapper {}`: it holds no sort", index.name(*id));
        }
        Ok(())
    }

    /// The error for a declared type that turns out not to be mirrorable.
    pub fn refuse(&self, index: &mut Index, id: DefId, reason: &str) -> Error {
        self.refusal(
            index,
            &Head::Defined(id).alone(),
            &self.types[&id].trail,
            reason,
        )
    }

    fn refusal(&self, index: &mut Index, ty: &Ty, trail: &Trail, reason: &str) -> Error {
        let is_list = !self.choices.lists.contains(&ty.head)
            && element_of(index, ty).is_ok_and(|it| it.is_some());
        let mut message = format!("cannot mirror `{}`: {reason}", index.describe(ty));
        if !trail.fields.is_empty() {
            message += &format!("\n  it is reached through {}", trail.fields.join(" -> "));
        }
        if is_list {
            let name = index.describe(&ty.head.clone().alone());
            message += &format!(
                "\n  `--list {name}` mirrors it as a `Vec`, if collecting its items again loses nothing"
            );
        }
        let is_sort = |id: &DefId| self.choices.sorts.contains(id);
        let leaf = match (ty.definition(), trail.owner) {
            (Some(id), _) if is_sort(&id) => None,
            (Some(id), _) => Some(index.name(id)),
            (None, Some(owner)) if !is_sort(&owner) => Some(index.name(owner)),
            (None, _) => ty.standard_name(),
        };
        match leaf.filter(|_| !trail.fields.is_empty()) {
            Some(name) => anyhow!(
                "{message}\n  `--leaf {name}` keeps that type as it is, but passes will not see inside it"
            ),
            None => {
                anyhow!("{message}\n  choose other sorts or another root, or change the parser")
            }
        }
    }
}
