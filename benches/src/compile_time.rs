//! How long a user's crate takes to build, once its dependencies are built.

use std::fs;

use crate::program::{Peer, Program};
use crate::project::{BUILDS, FRUNK, Project, variants};
use crate::{Filter, Outcome};

pub fn measure(filter: &Filter) -> Outcome {
    let with_passes = |cases, passes: usize| {
        let program = Program {
            cases,
            stages: passes + 1,
            passes: true,
            match_every_stage: false,
            runs: false,
            derives: "",
        };
        (format!("{cases} cases, {passes} passes"), program)
    };
    let matches = Program {
        cases: 140,
        stages: 11,
        passes: false,
        match_every_stage: true,
        runs: false,
        derives: "",
    };
    let derived = Program {
        derives: "#[derive(Clone, Debug, PartialEq)]",
        ..with_passes(140, 10).1
    };
    let works = [
        ("140 cases with derives, 10 passes".to_owned(), derived),
        with_passes(10, 10),
        with_passes(40, 10),
        with_passes(140, 5),
        with_passes(140, 10),
        with_passes(140, 20),
        ("140 cases, 11 matches".to_owned(), matches),
    ];

    println!(
        "| Work | Build | Plain, s | Named, s | Named / plain | frunk / named |\n|---|---|---|---|---|---|"
    );
    for (work, program) in works {
        for (build, command) in BUILDS {
            if !filter.admits(&format!("{work} {build}")) {
                continue;
            }
            let plain = seconds(Peer::Plain, program, command)?;
            let named = seconds(Peer::Named, program, command)?;
            // The rows that only show how time grows would take frunk many minutes.
            let frunk = match filter.frunk && program.stages == 11 && program.derives.is_empty() {
                true => format!("{:.1}", seconds(Peer::Frunk, program, command)? / named),
                false => String::new(),
            };
            println!(
                "| {work} | {build} | {plain:.2} | {named:.2} | {:.1} | {frunk} |",
                named / plain
            );
        }
    }
    Ok(())
}

/// The best of three builds, or one build if that is slow enough to drown the noise.
fn seconds(peer: Peer, program: Program, command: &[&str]) -> Outcome<f64> {
    let (dependencies, attributes) = match peer {
        Peer::Plain => (String::new(), ""),
        Peer::Named | Peer::Row => (variants(&["default"]), ""),
        Peer::Frunk => (FRUNK.to_owned(), "#![recursion_limit = \"2048\"]\n"),
    };
    let project = Project::new(&format!("compile-{}", peer.name()), &dependencies)?;
    project.write("src/lib.rs", "")?;
    project.cargo(command)?;
    project.write(
        "src/lib.rs",
        &format!("{attributes}{}", program.source(peer)),
    )?;
    let mut best = f64::INFINITY;
    for _ in 0..3 {
        best = best.min(project.rebuild("src/lib.rs", command)?);
        if best > 10.0 {
            break;
        }
    }
    Ok(best)
}

/// The library and its dependencies, from an empty target directory.
pub fn cold_builds() -> Outcome {
    println!("| Features | check, s | debug, s | release, s |\n|---|---|---|---|");
    for features in [&[][..], &["default"], &["default", "serde"]] {
        let project = Project::new("cold", &variants(features))?;
        project.write("src/lib.rs", "")?;
        project.cargo(&["fetch"])?;
        print!(
            "| {} |",
            if features.is_empty() {
                "none".to_owned()
            } else {
                features.join(", ")
            }
        );
        for (_, command) in BUILDS {
            if project.path("target").exists() {
                fs::remove_dir_all(project.path("target"))?;
            }
            print!(" {:.1} |", project.cargo(command)?);
        }
        println!();
    }
    library_beside_syn()
}

/// The two take turns, and the best of five counts.
fn library_beside_syn() -> Outcome {
    // cargo cannot build a dependency of a macro by itself. So this is a second syn, built as that one is.
    let syn = "syn = { version = \"3\", features = [\"full\"] }\n[profile.dev.package.syn]\ndebug = false\n";
    let projects = [
        ("variants", Project::new("cold", &variants(&["default"]))?),
        ("syn", Project::new("syn", syn)?),
    ];
    for (_, project) in &projects {
        project.write("src/lib.rs", "")?;
        project.cargo(&["build"])?;
    }
    let mut best = [f64::INFINITY; 2];
    for _ in 0..5 {
        for (best, (name, project)) in best.iter_mut().zip(&projects) {
            project.cargo(&["clean", "-p", name])?;
            *best = best.min(project.cargo(&["build", "-p", name])?);
        }
    }
    let [library, syn] = best;
    println!("\nThe library's own crate takes {library:.1} s in debug, and syn {syn:.1} s.");
    Ok(())
}
