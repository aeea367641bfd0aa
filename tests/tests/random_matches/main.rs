//! Writes random matches twice, with `cases!` and with `match` on a plain twin, and runs both on
//! random trees. They must agree on the arm, its bindings, each call of a guard, and when a guard's
//! temporaries end. Each value must be dropped once.
//!
//! | Variable | Sets |
//! |---|---|
//! | `MATCHES` | How many matches are written, 120 by default |
//! | `LIBRARY` | The folder of another version of the `variants` crate |
//! | `FIRST_FORMS` | Any value leaves out tuples, constants, owned slices and `Rest`, for old versions |

#[path = "../outside/mod.rs"]
mod outside;
mod pattern;
mod program;

use std::path::PathBuf;
use std::{env, fs};

use outside::{Outside, workspace};

/// Keeps the compiler's memory small.
const MATCHES_IN_A_PROGRAM: u64 = 120;

#[test]
fn cases_does_what_match_does() {
    let count = env::var("MATCHES").map_or(MATCHES_IN_A_PROGRAM, |it| it.parse().unwrap());
    let library = env::var_os("LIBRARY").map_or(workspace().join("variants"), PathBuf::from);
    let has_all_forms = env::var_os("FIRST_FORMS").is_none();

    let dependencies = format!("fastrand = '2'\nvariants.path = {library:?}");
    let project = Outside::new("random_matches", &dependencies);

    let mut failed = Vec::new();
    for first in (0..count).step_by(MATCHES_IN_A_PROGRAM as usize) {
        let seeds = first..count.min(first + MATCHES_IN_A_PROGRAM);
        let program = program::write(seeds.clone(), has_all_forms);
        let output = project.cargo("run", &program).output().unwrap();
        if !output.status.success() {
            let kept = project.0.join(format!("from_{first}.rs"));
            fs::write(&kept, program).unwrap();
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
