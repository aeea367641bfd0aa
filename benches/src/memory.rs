//! Bytes and allocations per node, counted by the allocator.

use std::process::Command;

use crate::Outcome;
use crate::program::Peer;
use crate::project::{Project, output, variants};
use crate::run_time::program;

pub fn measure() -> Outcome {
    let project = Project::new(
        "memory",
        &(variants(&["default"]) + "allocation-counter = \"=0.8.1\"\nrecursion = \"=0.5.4\"\n"),
    )?;
    let mut main = include_str!("templates/memory.rs.in").to_owned();
    let mut rows = String::new();
    for cases in [4, 16, 40, 140] {
        for peer in [Peer::Plain, Peer::Named, Peer::Row] {
            if peer != Peer::Row || cases <= 16 {
                let module = format!("{}{cases}", peer.name());
                project.write(&format!("src/{module}.rs"), &program(cases).source(peer))?;
                main += &format!("mod {module};\n");
                rows += &format!("row!({cases}, {:?}, {module});\n", peer.name());
            }
        }
    }
    project.write("src/main.rs", &format!("{main}fn rows() {{\n{rows}}}\n"))?;
    project.cargo(&["build"])?;
    print!(
        "{}",
        output(&mut Command::new(project.path("target/debug/bench")))?
    );
    Ok(())
}
