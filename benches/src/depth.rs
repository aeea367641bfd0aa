//! Whether time and memory grow linearly with the depth of a term.

use std::process::Command;

use crate::Outcome;
use crate::project::{Project, output, variants};

pub fn measure() -> Outcome {
    let project = Project::new("deep", &variants(&["default"]))?;
    project.write("src/main.rs", include_str!("templates/depth.rs.in"))?;
    project.cargo(&["build", "--release"])?;
    println!(
        "| Levels | clone | `==` | pass | fold | drop | Peak bytes |\n|---|---|---|---|---|---|---|"
    );
    for levels in ["250000", "1000000", "4000000"] {
        print!(
            "{}",
            output(Command::new(project.path("target/release/bench")).arg(levels))?
        );
    }
    Ok(())
}
