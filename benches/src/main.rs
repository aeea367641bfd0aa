//! The benchmarks. Each generates crates under `target/benches`, so that the workspace's own checks
//! never compile the peers, and prints Markdown tables. See `docs/performance.md`.

mod arms;
mod clock;
mod compile_time;
mod depth;
mod features;
mod memory;
mod program;
mod project;
mod run_time;
mod shortcuts;
mod sql;

use std::process::ExitCode;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

const USAGE: &str =
    "usage: cargo run --release -p variants-benches -- sql|arms|rules|joined|json|run|memory|deep|compile|shortcuts|cold [WORD]...
Only rows whose label has every WORD are measured. The word `no-frunk` leaves that peer out.";

/// Which rows to measure.
struct Filter {
    words: Vec<String>,
    frunk: bool,
}

impl Filter {
    fn admits(&self, label: &str) -> bool {
        self.words
            .iter()
            .all(|word| label.split([' ', ',']).any(|part| part == word))
    }
}

fn main() -> ExitCode {
    let mut arguments = std::env::args().skip(1);
    let benchmark = arguments.next();
    let (no_frunk, words): (Vec<String>, _) = arguments.partition(|word| word == "no-frunk");
    let filter = Filter {
        words,
        frunk: no_frunk.is_empty(),
    };
    let outcome = match benchmark.as_deref() {
        Some("sql") => sql::measure(&filter),
        Some("arms") => arms::measure(),
        Some("rules") => features::rules(),
        Some("joined") => features::joined(),
        Some("json") => features::json(),
        Some("run") => run_time::measure(&filter),
        Some("memory") => memory::measure(),
        Some("deep") => depth::measure(),
        Some("compile") => compile_time::measure(&filter),
        Some("shortcuts") => shortcuts::measure(&filter),
        Some("cold") => compile_time::cold_builds(),
        _ => Err(USAGE.into()),
    };
    outcome
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
