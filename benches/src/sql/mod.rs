//! A real AST: that of sqlparser, against its own plain enums and visitor.

mod mirror;

use self::mirror::Mirror;
use crate::program::each;
use crate::project::{BUILDS, Project, same_results, variants};
use crate::{Filter, Outcome};

pub const SQLPARSER: &str = "sqlparser = { version = \"=0.64.0\", default-features = false, features = [\"std\", \"visitor\"] }\n";
const QUERY: &str = include_str!("../templates/sql_query.rs.in");
const TIMING: &str = include_str!("../templates/timing.rs.in");
const SORTS: [&str; 3] = ["Expr", "Query", "Statement"];
/// Each pass unwraps one of these.
const REMOVED: [&str; 3] = ["IsTrue", "IsNotNull", "Nested"];
const PEERS: [&str; 3] = ["plain", "lowering", "same"];
/// With debug assertions, the library leaves out the unsafe code that moves only a node's case.
const WHOLE_NODES: &str = "--config=profile.release.package.variants.debug-assertions=true";
/// glibc gives freed memory back after some works and not after others, and the next turn then pays for page faults.
const KEPT_MEMORY: [&str; 2] = [
    "--config=env.MALLOC_TRIM_THRESHOLD_='4000000000'",
    "--config=env.MALLOC_MMAP_THRESHOLD_='33000000'",
];

fn project() -> Outcome<Project> {
    let project = Project::new(
        "sql",
        &(variants(&["default"]) + SQLPARSER + "[features]\ncompare = []\n"),
    )?;
    project.write_source("lib", "")?;
    Ok(project)
}

/// The AST, as one `#[ast]` module.
pub fn declarations() -> Outcome<String> {
    Mirror::new(&project()?, &SORTS)?.declarations()
}

pub fn measure(filter: &Filter) -> Outcome {
    let project = project()?;
    let mirror = Mirror::new(&project, &SORTS)?;
    project.write_source("lib", &mirror.whole())?;

    if filter.admits("names") {
        let mirror = Mirror::new(&project, &["Expr", "ObjectName", "Query", "Statement"])?;
        let items = mirror.whole() + QUERY;
        project.write_source(
            "bin/names",
            &(items + include_str!("../templates/sql_names.rs.in")),
        )?;
        print!("{}", project.run("names", &[])?);
    }
    println!("| Work | Plain | This library / plain |\n|---|---|---|");
    if filter.admits("check") {
        let forms = [
            ("enums", mirror.plain_enums()?),
            ("declarations", mirror.declarations()?),
            ("mirror", mirror.whole()),
        ];
        for (name, text) in &forms {
            project.write_source(&format!("bin/{name}"), &format!("{text} fn main() {{}}"))?;
        }
        let [plain, declarations, whole] =
            project.build_times(forms.map(|(name, _)| name), &["check"])?;
        for (work, time) in [("Declarations", declarations), ("With conversions", whole)] {
            println!("| {work}, check | {plain:.1} s | {:.2} |", time / plain);
        }
    }
    if filter.admits("convert") {
        conversions(&project)?;
    }
    for peer in PEERS {
        project.write_source(&format!("bin/{peer}"), &passes(peer))?;
    }
    for (build, command) in BUILDS
        .into_iter()
        .skip(1)
        .filter(|(build, _)| filter.admits(build))
    {
        rows(build, "s", project.build_times(PEERS, command)?);
    }
    if filter.admits("release") {
        rows("run", "ms", project.run_times(PEERS)?);
    }
    if filter.admits("whole") {
        let [plain, by_case, whole] = project.run_times_with([
            ("plain", &[]),
            ("lowering", &[]),
            ("lowering", &[WHOLE_NODES]),
        ])?;
        for (moved, time) in [("cases", by_case), ("whole nodes", whole)] {
            println!(
                "| Lowering that moves {moved}, run | {plain:.1} ms | {:.2} |",
                time / plain
            );
        }
    }
    if filter.admits("results") {
        let results = PEERS.map(|peer| project.run(peer, &["--features=compare"]));
        let results: Vec<String> = results.into_iter().collect::<Outcome<_>>()?;
        same_results(&results)?;
        println!("Every peer gives the same tree.");
    }
    Ok(())
}

fn rows(work: &str, unit: &str, [plain, lowering, same]: [f64; 3]) {
    println!(
        "| Three lowering passes, {work} | {plain:.1} {unit} | {:.2} |",
        lowering / plain
    );
    println!(
        "| Three passes from `L` to `L`, {work} | {plain:.1} {unit} | {:.2} |",
        same / plain
    );
}

/// The program times a clone, the two conversions and a clone on the heap that `into_plain` starts from.
fn conversions(project: &Project) -> Outcome {
    let main = include_str!("../templates/sql_convert.rs.in");
    project.write_source("bin/convert", &[QUERY, TIMING, main].concat())?;
    for (heap, options) in [("", &[][..]), (", with freed memory kept", &KEPT_MEMORY)] {
        let mut best = [f64::INFINITY; 4];
        let report = project.run("convert", &[&["--release"], options].concat())?;
        for (turn, time) in report.split_whitespace().enumerate() {
            best[turn % 4] = best[turn % 4].min(time.parse()?);
        }
        let [clone, there, back, in_its_place] = best;
        for (work, time, peer) in [
            ("`from_plain`, against a clone", there, clone),
            ("`into_plain`, against a clone", back, clone),
            (
                "`into_plain`, against a clone in its place",
                back,
                in_its_place,
            ),
        ] {
            println!("| {work}{heap} | {peer:.1} ms | {:.2} |", time / peer);
        }
    }
    Ok(())
}

fn passes(peer: &str) -> String {
    let (items, steps) = if peer == "plain" {
        let step = |case| {
            format!(
                "visit_expressions_mut(&mut tree, |e| {{
                    if let Expr::{case}(x) = e {{ *e = std::mem::replace(&mut **x, Expr::value(Value::Null)) }}
                    std::ops::ControlFlow::<()>::Continue(())
                }});"
            )
        };
        (
            "use sqlparser::ast::*; use std::convert::identity as convert;".to_owned(),
            each(REMOVED, step),
        )
    } else {
        let items = each(REMOVED.iter().enumerate(), |(index, case)| {
            let (source, target) = if peer == "same" {
                (0, 0)
            } else {
                (index, index + 1)
            };
            let language =
                format!("#[language(extends(L{source}), remove(expr::{case}))] struct L{target};");
            format!(
                "{} struct P{index};
                #[pass] impl Pass<L{source}, L{target}> for P{index} {{
                    fn unwrap(&mut self, expr::{case}(x): expr::{case}) -> Fix<L{target}> {{ self.run(x) }}
                }}",
                if source == target { "" } else { &language }
            )
        });
        let steps = each(0..REMOVED.len(), |index| {
            format!("let tree = P{index}.run(tree);")
        });
        (
            format!("use bench::sql::{{L0, Statement, expr}}; use variants::prelude::*; {items}
                fn convert(plain: sqlparser::ast::Statement) -> Fix<L0, Statement> {{ L0::from_plain(plain) }}"),
            steps,
        )
    };
    // Results are compared as `Debug` shows them. A feature keeps that code out of the timed builds.
    format!(
        "{items} {QUERY} {TIMING}
        fn main() {{
            let parsed = parsed();
            let trees = || (0..500).map(|_| convert(parsed.clone())).collect::<Vec<_>>();
            let passes = |trees: Vec<_>| trees.into_iter().map(|mut tree| {{ {steps} tree }}).collect::<Vec<_>>();
            report(trees, passes, |_trees| {{
                #[cfg(feature = \"compare\")]
                return format!(\"{{:?}}\", _trees[0]);
                String::new()
            }});
        }}"
    )
}
