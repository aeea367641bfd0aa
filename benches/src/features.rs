//! What rules, joined passes and JSON cost.

use crate::Outcome;
use crate::program::{Peer, Program, joined};
use crate::project::{BUILDS, Project, variants};

const TIMING: &str = include_str!("templates/timing.rs.in");
const TERM: &str = "build(100_000, &mut 0x2545_f491_4f6c_dd1d)";

fn project() -> Outcome<Project> {
    let serde = "serde = { version = \"1\", features = [\"derive\"] }\nserde_json = \"1\"\n";
    let project = Project::new("features", &(variants(&["default", "serde"]) + serde))?;
    project.write_source("lib", &joined::languages())?;
    Ok(project)
}

pub fn rules() -> Outcome {
    let project = project()?;
    let peers = [
        ("rules_plain", include_str!("templates/rules_plain.rs.in")),
        ("rules", include_str!("templates/rules_library.rs.in")),
    ];
    let works = [
        (
            "Five rules, on each of 30,000 small terms",
            "|| { let mut random = 1; Vec::from_iter((0..30_000).map(|n| build(2 + n % 3, &mut random))) }, \
             |terms| Vec::from_iter(terms.into_iter().map(rule))".to_owned(),
        ),
        ("The same over one tree, by `Rules`", format!("|| {TERM}, simplify")),
    ];
    println!("| Work | Plain, ms | This library / plain |\n|---|---|---|");
    for (work, arguments) in works {
        for (name, text) in peers {
            let main =
                format!("fn main() {{ report({arguments}, |result| format!(\"{{result:?}}\")) }}");
            let build = include_str!("templates/rules.rs.in");
            project.write_source(
                &format!("bin/{name}"),
                &format!("{text}{build}{TIMING}{main}"),
            )?;
        }
        let [plain, rules] = project.run_times(peers.map(|(name, _)| name))?;
        println!("| {work} | {plain:.2} | {:.2} |", rules / plain);
    }
    Ok(())
}

pub fn joined() -> Outcome {
    let project = project()?;
    let peers = [
        ("plain", joined::plain()),
        ("apart", joined::apart()),
        ("joined", joined::joined()),
    ];
    for (name, text) in &peers {
        let main =
            format!("fn main() {{ report(|| {TERM}, passes, |term| eval8(term).to_string()) }}");
        project.write_source(&format!("bin/{name}"), &format!("{text}{TIMING}{main}"))?;
    }
    let [plain, apart, joined] = project.run_times(peers.map(|(name, _)| name))?;
    // The same program without a pass, for what linking and the rest cost.
    let idle = format!(
        "use bench::*; {TIMING} fn main() {{ report(|| {TERM}, |term| term, |_| String::new()) }}"
    );
    project.write_source("bin/idle", &idle)?;
    println!("| Eight passes | Plain enums | Apart | Joined | No pass |\n|---|---|---|---|---|");
    println!("| Run, ms | {plain:.2} | {apart:.2} | {joined:.2} | |");
    for (build, command) in BUILDS {
        let [apart, joined, idle] = project.build_times(["apart", "joined", "idle"], command)?;
        println!("| {build}, s | | {apart:.2} | {joined:.2} | {idle:.2} |");
    }
    Ok(())
}

pub fn json() -> Outcome {
    let project = project()?;
    let works = [
        (
            "write",
            "report(|| &term, |term| serde_json::to_string(term).unwrap(), String::clone)",
        ),
        (
            "read",
            "report(|| &text, |text| serde_json::from_str::<T0>(text).unwrap(), |term| eval0(term).to_string())",
        ),
    ];
    println!("| Cases | Work | Plain, ms | This library / plain |\n|---|---|---|---|");
    for cases in [4, 140] {
        let derives = "#[derive(serde::Serialize, serde::Deserialize)]";
        let program = Program {
            cases,
            stages: 1,
            passes: false,
            match_every_stage: true,
            runs: false,
            derives,
        };
        for (work, call) in works {
            for peer in [Peer::Plain, Peer::Named] {
                let (source, build) = (program.source(peer), program.build_function(peer));
                let main = format!(
                    "fn main() {{ let term = {TERM}; let text = serde_json::to_string(&term).unwrap(); {call} }}"
                );
                project.write_source(
                    &format!("bin/json_{}", peer.name()),
                    &format!("{source}{build}{TIMING}{main}"),
                )?;
            }
            let [plain, named] = project.run_times(["json_plain", "json_named"])?;
            println!("| {cases} | {work} | {plain:.2} | {:.2} |", named / plain);
        }
    }
    Ok(())
}
