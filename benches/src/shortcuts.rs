//! What each shortcut for build time is worth: a build with it, and one with a copy of the library in
//! which it never applies. The test `shortcuts` shows that each is taken.

use std::fs;
use std::path::Path;

use crate::program::{Peer, Program};
use crate::project::{Project, workspace};
use crate::{Filter, Outcome, arms, sql};

struct Shortcut {
    name: &'static str,
    /// What is built, and by which command of cargo.
    work: (&'static str, &'static str),
    source: fn() -> Outcome<String>,
    /// The edit that switches it off: a file of the library, a text in it, and what replaces that.
    edit: [&'static str; 3],
}

const SHORTCUTS: [Shortcut; 6] = [
    Shortcut {
        name: "by_rank",
        work: ("140 cases, 11 full matches", "check"),
        source: || Ok(wide(false)),
        edit: [
            "matching/build_time/by_rank.rs",
            "impl<R: Language<Kind = Structural>> PrefersSearch<W256> for R",
            "impl<R> PrefersSearch<W256> for R",
        ],
    },
    Shortcut {
        name: "aligned",
        work: ("140 cases, 10 passes", "build"),
        source: || Ok(wide(true)),
        edit: [
            "pass/travel/choose.rs",
            "impl IsEmpty for NoSorts {}",
            "impl IsEmpty for (NoSorts,) {}",
        ],
    },
    Shortcut {
        name: "in_place",
        work: ("140 cases, 10 passes from `L` to `L`", "build"),
        source: || Ok(within_one_language()),
        edit: [
            "pass/travel/choose.rs",
            "type Travel = InPlace;",
            "type Travel = Rebuilding<SameLanguage>;",
        ],
    },
    Shortcut {
        name: "base",
        work: ("140 cases, 11 languages, each case built in each", "check"),
        source: || Ok(every_case_built()),
        edit: [
            "language/build_time.rs",
            "<<L as Named>::Others as Lookup>::Find<C>",
            "<InTables<L> as Lookup>::Find<C>",
        ],
    },
    Shortcut {
        name: "known_child",
        work: ("400 nested arms", "build"),
        source: || Ok(arms::with_library(&arms::nested_arms(400))),
        edit: [
            "matching/nested/step.rs",
            "impl<B: IsChild<L, S>,",
            "impl<B: IsChild<L, S> + Iterator,",
        ],
    },
    Shortcut {
        name: "spelt_shape",
        work: ("sqlparser's AST", "check"),
        source: sql::declarations,
        edit: [
            "children/build_time.rs",
            "pub const __reach:",
            "pub const __unused:",
        ],
    },
];

fn program(stages: usize, passes: bool) -> Program {
    Program {
        cases: 140,
        stages,
        passes,
        match_every_stage: !passes,
        runs: false,
        derives: "",
    }
}

fn wide(passes: bool) -> String {
    program(11, passes).source(Peer::Named)
}

fn within_one_language() -> String {
    let pass = |number| {
        format!(
            "struct P{number};
            #[pass] impl Pass<L0, L0> for P{number} {{
                fn own(&mut self, X0(a, _): X0) -> T0 {{ self.run(a) }}
            }}
            pub fn same{number}(term: T0) -> T0 {{ P{number}.run(term) }}"
        )
    };
    program(1, false).source(Peer::Named) + &String::from_iter((0..10).map(pass))
}

fn every_case_built() -> String {
    let bounds = String::from_iter((0..139).map(|case| format!("Has<C{case}> + ")));
    let calls = String::from_iter((0..11).map(|stage| format!("builds::<L{stage}>();")));
    wide(true) + &format!("fn builds<L: {bounds}>() {{}} pub fn all() {{ {calls} }}")
}

pub fn measure(filter: &Filter) -> Outcome {
    println!("| Shortcut | Work | Command | With it, s | Without / with |\n|---|---|---|---|---|");
    let library = "variants = { path = \"library/variants\" }\n";
    let project = Project::new("shortcuts", &(library.to_owned() + sql::SQLPARSER))?;
    let manifest = fs::read_to_string(project.path("Cargo.toml"))?;
    let manifest = manifest.replace("[workspace]", "[workspace]\nexclude = [\"library\"]");
    project.write("Cargo.toml", &manifest)?;
    project.write_source("lib", "")?;
    for shortcut in SHORTCUTS.iter().filter(|it| filter.admits(it.name)) {
        let Shortcut { name, edit, .. } = shortcut;
        let ((work, command), [file, text, replacement]) = (shortcut.work, edit);
        let program = (shortcut.source)()?;
        // A library, so that rustc compiles the functions that nothing calls.
        let seconds = || -> Outcome<f64> {
            project.write_source("lib", "")?;
            project.cargo(&[command])?;
            project.write_source("lib", &program)?;
            let times = (0..3).map(|_| project.rebuild("src/lib.rs", &[command]));
            Ok(Outcome::<Vec<f64>>::from_iter(times)?
                .into_iter()
                .fold(f64::INFINITY, f64::min))
        };
        copy_library(&project)?;
        let with = seconds()?;
        let file = format!("library/variants/src/{file}");
        let source = fs::read_to_string(project.path(&file))?;
        if source.matches(text).count() != 1 {
            return Err(format!("{file} no longer has `{text}` once").into());
        }
        project.write(&file, &source.replace(text, replacement))?;
        let ratio = seconds()? / with;
        println!("| `{name}` | {work} | {command} | {with:.2} | {ratio:.2} |");
    }
    Ok(())
}

fn copy_library(project: &Project) -> Outcome {
    fn copy(project: &Project, path: &Path) -> Outcome {
        let original = workspace().join(path);
        if original.is_file() {
            let copy = Path::new("library").join(path);
            return project.write(&copy.to_string_lossy(), &fs::read_to_string(original)?);
        }
        fs::read_dir(original)?.try_for_each(|entry| copy(project, &path.join(entry?.file_name())))
    }

    copy(project, Path::new("variants"))?;
    copy(project, Path::new("variants-macros"))?;
    let manifest = fs::read_to_string(workspace().join("Cargo.toml"))?;
    let lines = manifest.lines().filter(|line| !line.starts_with("members"));
    project.write("library/Cargo.toml", &Vec::from_iter(lines).join("\n"))
}
