//! The user's package and the crates under it, from `cargo metadata`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, anyhow};
use cargo_metadata::{DependencyKind, Edition, Metadata, MetadataCommand, Package, TargetKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CrateId(pub usize);

pub struct Crate {
    pub package: String,
    pub version: String,
    /// The name of its library.
    pub name: String,
    pub folder: PathBuf,
    pub edition: Edition,
    /// By the names that its source uses for them.
    pub dependencies: BTreeMap<String, CrateId>,
    dev_dependencies: BTreeMap<String, CrateId>,
}

impl Crate {
    pub fn is_2015(&self) -> bool {
        self.edition == Edition::E2015
    }
}

pub struct Workspace {
    pub crates: Vec<Crate>,
    /// The package that the mirror is for.
    pub user: CrateId,
    pub features: Vec<String>,
    /// Whether the mirror is for tests or examples, since the parser is a dev-dependency.
    pub is_for_tests: bool,
}

impl std::ops::Index<CrateId> for Workspace {
    type Output = Crate;

    fn index(&self, id: CrateId) -> &Crate {
        &self.crates[id.0]
    }
}

impl Workspace {
    /// With no manifest, the package is the one that holds `file`, or else the current one.
    pub fn open(manifest: Option<&Path>, file: Option<&Path>, features: &[String]) -> Result<Self> {
        let beside_file = file.and_then(manifest_above);
        let metadata = metadata(manifest.or(beside_file.as_deref()), features)?;
        let user = metadata.root_package().context(
            "this is a workspace and not a package; run the command in the package that \
                 depends on the parser, or give `--manifest-path`",
        )?;
        let ids: BTreeMap<_, _> = (metadata.packages.iter().enumerate())
            .map(|(place, package)| (&package.id, CrateId(place)))
            .collect();
        let mut crates: Vec<Crate> = metadata.packages.iter().map(describe).collect();
        for node in metadata.resolve.iter().flat_map(|resolve| &resolve.nodes) {
            let of_kind = |kind| {
                (node.deps.iter())
                    .filter(|it| it.dep_kinds.iter().any(|it| it.kind == kind))
                    .filter(|it| {
                        !metadata[&it.pkg]
                            .targets
                            .iter()
                            .any(|it| it.is_proc_macro())
                    })
                    .map(|it| (it.name.clone(), ids[&it.pkg]))
                    .collect()
            };
            let krate = &mut crates[ids[&node.id].0];
            krate.dependencies = of_kind(DependencyKind::Normal);
            krate.dev_dependencies = of_kind(DependencyKind::Development);
        }
        Ok(Self {
            crates,
            user: ids[&user.id],
            features: features.to_vec(),
            is_for_tests: false,
        })
    }

    /// Lets the user's package name its dev-dependencies, if the crate `name` is only that.
    pub fn admit_dev_dependency(&mut self, name: &str) {
        let user = &mut self.crates[self.user.0];
        if !user.dependencies.contains_key(name) && user.dev_dependencies.contains_key(name) {
            user.dependencies.append(&mut user.dev_dependencies);
            self.is_for_tests = true;
        }
    }

    /// What the user's package calls the `variants` crate.
    pub fn library_name(&self) -> &str {
        let user = &self[self.user];
        (user.dependencies.iter().chain(&user.dev_dependencies))
            .find(|(_, id)| self[**id].package == "variants")
            .map_or("variants", |(name, _)| name)
    }

    /// The crate's name and version, if the user's package has to add it in order to name it.
    pub fn missing_dependency(&self, id: CrateId) -> Option<String> {
        let is_direct = self[self.user].dependencies.values().any(|it| *it == id);
        (!is_direct).then(|| format!("{} = \"{}\"", self[id].package, self[id].version))
    }

    /// A crate, and all that it depends on.
    pub fn closure(&self, start: CrateId) -> BTreeSet<CrateId> {
        let (mut found, mut pending) = (BTreeSet::new(), vec![start]);
        while let Some(id) = pending.pop() {
            if found.insert(id) {
                pending.extend(self[id].dependencies.values());
            }
        }
        found
    }

    /// The crates that can mention a type of one of `targets`.
    pub fn dependents(&self, targets: &BTreeSet<CrateId>) -> BTreeSet<CrateId> {
        let mut found = targets.clone();
        loop {
            let before = found.len();
            for (place, krate) in self.crates.iter().enumerate() {
                if krate.dependencies.values().any(|id| found.contains(id)) {
                    found.insert(CrateId(place));
                }
            }
            if found.len() == before {
                return found;
            }
        }
    }
}

fn metadata(manifest: Option<&Path>, features: &[String]) -> Result<Metadata> {
    let mut options: Vec<String> = Vec::new();
    // Without this, cargo downloads the dependencies of every platform.
    if let Some(host) = host() {
        options.extend(["--filter-platform".to_owned(), host]);
    }
    options.extend(features.iter().map(|it| format!("--features={it}")));
    let mut command = MetadataCommand::new();
    if let Some(manifest) = manifest {
        command.manifest_path(manifest);
    }
    let metadata = command.other_options(options).exec();
    metadata.map_err(|error| match error {
        cargo_metadata::Error::CargoMetadata { stderr } => {
            anyhow!("cargo cannot read the package:\n{}", stderr.trim_end())
        }
        error => error.into(),
    })
}

fn host() -> Option<String> {
    let rustc = std::env::var_os("RUSTC").unwrap_or_else(|| "rustc".into());
    let version = String::from_utf8(Command::new(rustc).arg("-vV").output().ok()?.stdout).ok()?;
    let host = version.lines().find_map(|it| it.strip_prefix("host: "))?;
    Some(host.to_owned())
}

fn manifest_above(file: &Path) -> Option<PathBuf> {
    let file = std::path::absolute(file).ok()?;
    let mut manifests = file.ancestors().map(|it| it.join("Cargo.toml"));
    manifests.find(|it| it.is_file())
}

fn describe(package: &Package) -> Crate {
    let library = package.targets.iter().find(|target| {
        let is_library = |it| {
            matches!(
                it,
                &TargetKind::Lib | &TargetKind::RLib | &TargetKind::DyLib
            )
        };
        target.kind.iter().any(is_library)
    });
    let manifest = &package.manifest_path;
    Crate {
        package: package.name.to_string(),
        version: package.version.to_string(),
        name: (library.map_or(package.name.as_str(), |it| &it.name)).replace('-', "_"),
        folder: manifest.parent().unwrap_or(manifest).into(),
        edition: library.map_or(package.edition, |it| it.edition),
        dependencies: BTreeMap::new(),
        dev_dependencies: BTreeMap::new(),
    }
}
