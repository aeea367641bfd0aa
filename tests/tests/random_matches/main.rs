//! Writes random matches twice, with `cases!` and with `match` on a plain twin, and runs both on
//! random trees. They must agree on the arm, its bindings, each call of a guard, and when a guard's
//! temporaries end. Each value must be dropped once.
//!
//! | Variable | Sets |
//! |---|---|
//! | `MATCHES` | How many matches are written, 120 by default |
//! | `LIBRARY` | The folder of another version of the `variants` crate |
//! | `FIRST_FORMS` | Any value leaves out tuples, constants, owned slices and `Rest`, for old versions |

mod pattern;
mod program;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// Keeps the compiler's memory small.
const MATCHES_IN_A_PROGRAM: u64 = 120;

#[test]
fn cases_does_what_match_does() {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let count = env::var("MATCHES").map_or(MATCHES_IN_A_PROGRAM, |it| it.parse().unwrap());
    let library = env::var_os("LIBRARY").map_or(here.join("../variants"), PathBuf::from);
    let has_all_forms = env::var_os("FIRST_FORMS").is_none();

    let project = Path::new(env!("CARGO_TARGET_TMPDIR")).join("random_matches");
    fs::create_dir_all(project.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = 'matches'\nedition = '2024'\n[workspace]\n[profile.dev]\ndebug = false\n\
         incremental = false\n[dependencies]\nfastrand = '2'\nvariants.path = {library:?}\n"
    );
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::copy(here.join("../Cargo.lock"), project.join("Cargo.lock")).unwrap();

    let mut failed = Vec::new();
    for first in (0..count).step_by(MATCHES_IN_A_PROGRAM as usize) {
        let seeds = first..count.min(first + MATCHES_IN_A_PROGRAM);
        let program = program::write(seeds.clone(), has_all_forms);
        fs::write(project.join("src/main.rs"), program).unwrap();
        let mut cargo = Command::new(env!("CARGO"));
        let output = (cargo
            .args(["run", "--quiet"])
            .current_dir(&project)
            .output())
        .unwrap();
        if !output.status.success() {
            let kept = project.join(format!("from_{first}.rs"));
            fs::copy(project.join("src/main.rs"), &kept).unwrap();
            println!("{kept:?}:\n{}", String::from_utf8_lossy(&output.stderr));
            failed.push(kept);
            continue;
        }

        let report = String::from_utf8(output.stdout).unwrap();
        let counts: Vec<u64> = report.split(' ').filter_map(|it| it.parse().ok()).collect();
        let [matches, arms, arms_taken, guard_calls] = counts[..] else {
            panic!("{report}");
        };
        assert_eq!(matches, seeds.end - seeds.start);
        assert!(arms_taken > arms / 2 && guard_calls > matches, "{report}");
        print!("{report}");
    }
    assert!(failed.is_empty(), "{failed:#?}");
}
