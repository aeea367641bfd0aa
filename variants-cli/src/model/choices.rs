//! Finds the types that the flags name.

use std::collections::BTreeSet;

use anyhow::{Context, Result, bail, ensure};

use super::graph::Graph;
use super::roots::Roots;
use crate::arguments::Request;
use crate::resolve::{DefId, Head, Index, Kind, Meaning};

pub struct Choices {
    pub sorts: Vec<DefId>,
    pub wrappers: Vec<DefId>,
    pub flattened: Vec<DefId>,
    pub leaves: BTreeSet<Head>,
    pub lists: BTreeSet<Head>,
}

impl Choices {
    pub fn resolve(index: &mut Index, roots: &Roots, request: &Request) -> Result<Self> {
        let definitions = roots.types.iter().flat_map(|it| it.parts());
        let crates = definitions.filter_map(|it| Some(index.crate_of(it.definition()?)));
        let crates = Some(crates.collect());
        let mut finder = Finder {
            reachable: heads(&Graph::survey(index, &roots.types, crates)?),
            is_complete: false,
            index,
            roots,
        };
        let (data, wrapper) = ([Kind::Enum, Kind::Struct], [Kind::Struct, Kind::TupleAlias]);
        let choices = Self {
            sorts: finder.definitions("--sort", &request.sorts, &data, "an enum or a struct")?,
            wrappers: finder.definitions(
                "--wrapper",
                &request.wrappers,
                &wrapper,
                "a struct or an alias of a tuple",
            )?,
            flattened: finder.definitions(
                "--flatten",
                &request.flattened,
                &[Kind::Enum],
                "an enum",
            )?,
            leaves: finder.all("--leaf", &request.leaves)?.into_iter().collect(),
            lists: finder.all("--list", &request.lists)?.into_iter().collect(),
        };
        choices.refuse_two_roles(index)?;
        Ok(choices)
    }

    fn refuse_two_roles(&self, index: &Index) -> Result<()> {
        let defined = |ids: &[DefId]| ids.iter().copied().map(Head::Defined).collect();
        let roles: [(_, BTreeSet<Head>); 5] = [
            ("--sort", defined(&self.sorts)),
            ("--wrapper", defined(&self.wrappers)),
            ("--flatten", defined(&self.flattened)),
            ("--leaf", self.leaves.clone()),
            ("--list", self.lists.clone()),
        ];
        for (place, (flag, heads)) in roles.iter().enumerate() {
            for (other_flag, others) in &roles[place + 1..] {
                if let Some(head) = heads.intersection(others).next() {
                    let name = index.describe(&head.clone().alone());
                    bail!("`{name}` is given to both `{flag}` and `{other_flag}`; choose one");
                }
            }
        }
        Ok(())
    }

    /// Stops the aliases that `--wrapper` names from being expanded. It must come before any
    /// type is read.
    pub fn keep_aliases(index: &mut Index, request: &Request) {
        let names = request.wrappers.iter().filter_map(|it| segments(it).pop());
        index.kept_aliases.extend(names);
    }
}

fn heads(graph: &Graph) -> BTreeSet<Head> {
    graph.nodes.iter().map(|it| it.ty.head.clone()).collect()
}

/// Arguments are ignored, as in `Node<T>`.
fn segments(written: &str) -> Vec<String> {
    let path = written.split('<').next().unwrap_or_default();
    let names = path.trim_start_matches("::").split("::");
    (names.map(|it| it.trim().trim_start_matches("r#").replace('-', "_"))).collect()
}

struct Finder<'a> {
    index: &'a mut Index,
    roots: &'a Roots,
    reachable: BTreeSet<Head>,
    /// At first, only the types of the roots' own crates are looked into.
    is_complete: bool,
}

impl Finder<'_> {
    fn definitions(
        &mut self,
        flag: &str,
        written: &[String],
        kinds: &[Kind],
        expected: &str,
    ) -> Result<Vec<DefId>> {
        let mut found = Vec::new();
        for head in self.all(flag, written)? {
            match head {
                Head::Defined(id) if kinds.contains(&self.index.data(id)?.kind) => found.push(id),
                _ => {
                    let name = self.index.describe(&head.alone());
                    bail!("`{flag}` takes {expected} of the parser's, and `{name}` is not that");
                }
            }
        }
        Ok(found)
    }

    fn all(&mut self, flag: &str, written: &[String]) -> Result<Vec<Head>> {
        let mut found = Vec::new();
        for text in written {
            let head = self
                .one(&segments(text))
                .with_context(|| format!("`{flag} {text}`"))?;
            if !found.contains(&head) {
                found.push(head);
            }
        }
        Ok(found)
    }

    fn one(&mut self, path: &[String]) -> Result<Head> {
        let (named, suffix) = (self.named_by(path)?, format!("::{}", path.join("::")));
        let mut matches: Vec<&Head> = (self.reachable.iter())
            .filter(|it| {
                self.path_of(it)
                    .is_some_and(|it| format!("::{it}").ends_with(&suffix))
            })
            .collect();
        // A bare name means what it means beside the root, even if other modules have it too.
        if let Some(named) = named.and_then(|it| self.reachable.get(&Head::Defined(it))) {
            matches = vec![named];
        }
        match matches[..] {
            [only] => Ok(only.clone()),
            [] if !self.is_complete => {
                self.reachable = heads(&Graph::survey(self.index, &self.roots.types, None)?);
                self.is_complete = true;
                self.one(path)
            }
            [] => self.explain_absence(path, named),
            _ => {
                let paths: BTreeSet<_> = matches.iter().filter_map(|it| self.path_of(it)).collect();
                let paths: Vec<_> = paths.into_iter().collect();
                bail!(
                    "several types have that name; give one of {}",
                    paths.join(", ")
                )
            }
        }
    }

    /// What the name means in the root's module, or the path in the user's package.
    fn named_by(&mut self, path: &[String]) -> Result<Option<DefId>> {
        let path = match path {
            [_] => [&self.roots.home, path].concat(),
            _ => path.to_vec(),
        };
        Ok(match self.index.resolve_from_outside(&path)? {
            Some(Meaning::Definition(id)) => Some(id),
            _ => None,
        })
    }

    fn path_of(&self, head: &Head) -> Option<String> {
        match head {
            Head::Defined(id) => Some(self.index.defining_path(*id)),
            Head::Standard(path) => Some(path.clone()),
            _ => None,
        }
    }

    fn explain_absence(&mut self, path: &[String], named: Option<DefId>) -> Result<Head> {
        let roots = self.roots.describe(self.index);
        if let Some(id) = named {
            let ty = self.index.open_type(id)?;
            ensure!(
                ty.definition() == Some(id),
                "that is an alias of `{}`; name a struct or an enum",
                self.index.describe(&ty)
            );
            bail!("that type cannot be reached from {roots}; add it as a root");
        }
        let wanted = path.last().map(|it| it.to_lowercase()).unwrap_or_default();
        let names = self.reachable.iter().filter_map(|it| match it {
            Head::Defined(id) => Some(self.index.name(*id)),
            _ => None,
        });
        let closest = names
            .map(|it| (strsim::jaro_winkler(&it.to_lowercase(), &wanted), it))
            .filter(|(likeness, _)| *likeness > 0.8)
            .max_by(|a, b| a.0.total_cmp(&b.0));
        let hint = closest.map(|(_, name)| format!("; did you mean `{name}`?"));
        bail!(
            "no type of that name can be reached from {roots}{}",
            hint.unwrap_or_default()
        )
    }
}
