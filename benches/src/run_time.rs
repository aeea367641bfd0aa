//! How long each peer takes over the same terms.

use std::process::Command;

use crate::program::{Peer, Program};
use crate::project::{FRUNK, Project, output, variants};
use crate::{Filter, Outcome};

const WORKS: [&str; 10] = [
    "build",
    "evaluate",
    "one_pass",
    "eight_passes",
    "clone",
    "compare",
    "drop",
    "rewrite",
    "fold",
    "fold_ref",
];
const COLUMNS: [&str; 4] = ["named", "row", "frunk", "recursion"];
/// A work that misses the cache can take three times as long for the whole life of a process.
const ROUNDS: usize = 15;

pub fn program(cases: usize) -> Program {
    Program {
        cases,
        stages: 9,
        passes: true,
        match_every_stage: false,
        runs: true,
        derives: "#[derive(Clone, PartialEq)]",
    }
}

pub fn measure(filter: &Filter) -> Outcome {
    println!("| Stack | Cases | Work | Nodes | Plain, ms | Named | Row | frunk | recursion |");
    println!("|---|---|---|---|---|---|---|---|---|");
    for (stack, features) in [("unprotected", &["std"]), ("protected", &["stack"])] {
        for cases in [4, 16, 40, 140] {
            let mut project = None;
            for (work, nodes) in WORKS
                .into_iter()
                .flat_map(|work| [(work, 100_000), (work, 1_000_000)])
            {
                if !filter.admits(&format!("{stack} {cases} {work} {nodes}")) {
                    continue;
                }
                let project = match &project {
                    Some(project) => project,
                    // frunk has no protection, so it is compared once.
                    None => project.insert(build(
                        stack,
                        features,
                        cases,
                        filter.frunk && stack == "unprotected",
                    )?),
                };
                println!(
                    "| {stack} | {cases} | {work} | {nodes} |{}",
                    row(project, work, nodes)?
                );
            }
        }
    }
    Ok(())
}

/// Builds one binary with every peer in it, and has it check that their results are equal.
fn build(stack: &str, features: &[&str], cases: usize, frunk: bool) -> Outcome<Project> {
    let dependencies = format!(
        "{}{FRUNK}divan = \"=0.1.21\"\nrecursion = \"=0.5.4\"\n",
        variants(features)
    );
    let project = Project::new(&format!("run-{stack}"), &dependencies)?;
    let peers = [
        (Peer::Plain, true),
        (Peer::Named, true),
        (Peer::Row, cases <= 16),
        (Peer::Frunk, frunk),
    ];
    let peers: Vec<Peer> = peers
        .into_iter()
        .filter_map(|(peer, wanted)| wanted.then_some(peer))
        .collect();
    let mut main = include_str!("templates/run_time.rs.in").to_owned();
    for peer in &peers {
        project.write(
            &format!("src/{}.rs", peer.name()),
            &program(cases).source(*peer),
        )?;
        main += &format!("mod {};\n", peer.name());
    }
    let names = |keep: fn(&&Peer) -> bool| {
        peers
            .iter()
            .filter(keep)
            .map(|peer| peer.name())
            .collect::<Vec<_>>()
            .join(" ")
    };
    main += &format!(
        "benchmarks!([{}] [{}]);\n",
        names(|_| true),
        names(|peer| **peer != Peer::Frunk)
    );
    project.write("src/main.rs", &main)?;
    project.cargo(&["build", "--release"])?;
    output(Command::new(project.path("target/release/bench")).arg("--check-results"))?;
    Ok(project)
}

/// The peers take turns, each in a fresh process so that none inherits another's heap.
fn row(project: &Project, work: &str, nodes: usize) -> Outcome<String> {
    let mut best = [None::<f64>; 1 + COLUMNS.len()];
    for _ in 0..ROUNDS {
        for (best, peer) in best.iter_mut().zip(["plain"].into_iter().chain(COLUMNS)) {
            let mut divan = Command::new(project.path("target/release/bench"));
            divan.args([
                "--bench",
                "--color=never",
                "--sample-size=1",
                "--min-time=0.1",
                "--sample-count",
            ]);
            divan
                .arg(if nodes > 100_000 { "3" } else { "10" })
                .arg(format!("::{peer}::{work}$"));
            let fastest = fastest_milliseconds(&output(divan.env("NODES", nodes.to_string()))?);
            *best = fastest.map(|fastest| best.map_or(fastest, |best| best.min(fastest)));
        }
    }
    let [plain, others @ ..] = best;
    let plain = plain.ok_or("divan printed no time for the plain enum")?;
    let ratios =
        others.map(|time| time.map_or(" |".to_owned(), |time| format!(" {:.2} |", time / plain)));
    Ok(format!(" {plain:.2} |{}", ratios.concat()))
}

/// Reads the first column of divan's table, whose last row is the one benchmark that ran.
fn fastest_milliseconds(table: &str) -> Option<f64> {
    let row = table.lines().rfind(|line| line.contains('╰'))?;
    let (number, unit) = row.split('│').next()?.trim_end().rsplit_once(' ')?;
    let number = number.rsplit(' ').next()?;
    let scale = [("ns", 1e-6), ("µs", 1e-3), ("ms", 1.0), ("s", 1e3)]
        .into_iter()
        .find(|(name, _)| *name == unit)?;
    Some(number.parse::<f64>().ok()? * scale.1)
}
