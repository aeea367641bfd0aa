//! Each file in `ui/` makes one mistake, and the `.stderr` beside it is what rustc says.
//!
//! After a deliberate change, run with `TRYBUILD=overwrite` and read the differences.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const RECORDED_WITH: &str = "rustc 1.95.";

fn recorded() -> Vec<PathBuf> {
    let files = fs::read_dir("ui")
        .unwrap()
        .map(|entry| entry.unwrap().path());
    files
        .filter(|path| path.extension().unwrap() == "stderr")
        .collect()
}

#[test]
fn mistakes_get_the_recorded_errors() {
    let version = Command::new(env::var("RUSTC").unwrap_or("rustc".into()))
        .arg("--version")
        .output()
        .unwrap();
    if version.stdout.starts_with(RECORDED_WITH.as_bytes()) {
        trybuild::TestCases::new().compile_fail("ui/*.rs");
    } else {
        mistakes_get_the_recorded_headlines();
    }
}

/// Another compiler lays errors out differently, and may reword its own.
fn mistakes_get_the_recorded_headlines() {
    let (here, project) = (
        Path::new(env!("CARGO_MANIFEST_DIR")),
        Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui"),
    );
    let mut manifest = format!(
        "[package]\nname = 'ui'\nedition = '2024'\n[workspace]\n[dependencies]\nvariants-tests.path = {here:?}\n\
         variants = {{ path = {:?}, features = ['serde'] }}\nserde = {{ version = '1', features = ['derive'] }}\nserde_json = '1'\n",
        here.join("../variants"),
    );
    for path in recorded() {
        manifest += &format!(
            "[[bin]]\nname = {:?}\npath = {:?}\n",
            path.file_stem().unwrap(),
            here.join(path.with_extension("rs"))
        );
    }
    fs::create_dir_all(&project).unwrap();
    fs::write(project.join("Cargo.toml"), manifest).unwrap();
    fs::copy(here.join("../Cargo.lock"), project.join("Cargo.lock")).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    let output = cargo
        .args(["check", "--keep-going", "--message-format=json"])
        .current_dir(&project)
        .output()
        .unwrap();
    let messages =
        serde_json::Deserializer::from_slice(&output.stdout).into_iter::<serde_json::Value>();
    let errors: Vec<_> = messages
        .map(Result::unwrap)
        .filter(|it| it["message"]["level"] == "error")
        .collect();

    // The paths that rustc prints for a type vary, so only the words around the names are compared.
    let words = |headline: &str| headline.split('`').step_by(2).collect::<String>();
    for path in recorded() {
        let (name, text) = (
            path.file_stem().unwrap().to_str().unwrap(),
            fs::read_to_string(&path).unwrap(),
        );
        let (level, headline) = text
            .lines()
            .find(|line| line.starts_with("error"))
            .unwrap()
            .split_once(": ")
            .unwrap();
        let is_ours = matches!(level, "error" | "error[E0277]")
            && !RUSTC_WORDS.iter().any(|it| headline.contains(it));
        let mut found = errors
            .iter()
            .filter(|it| it["target"]["name"] == name)
            .map(|it| it["message"]["message"].as_str().unwrap());
        assert!(
            found.any(|found| !is_ours || words(found) == words(headline)),
            "{name} was not refused with: {headline}\n{}",
            String::from_utf8_lossy(&output.stderr)
                .lines()
                .take(5)
                .collect::<String>()
        );
    }
}

/// Parts of the headlines that are rustc's, though they have the same code as ours.
const RUSTC_WORDS: &[&str] = &[
    "the trait bound",
    "doesn't implement",
    "can't compare",
    "cannot be sent",
    "cannot find",
    "expected ",
];

/// rustc makes these longer than the rest, for reasons that `docs/errors.md` gives.
const LONG: &[&str] = &[
    "ambiguous_language",
    "arm_for_a_plain_struct",
    "case_that_is_not_debug_among_140",
    "constructor_without_an_arm",
    "embed_among_140_cases",
    "embed_into_a_smaller_language",
    "generic_pass_leaves_a_case",
    "handler_value_for_another_sort",
    "hoist_crosses_an_unlisted_case",
    "inj_of_a_plain_struct",
    "joined_pass_without_the_option",
    "joined_passes_forget_a_case",
    "joined_passes_share_a_case",
    "mirror_back_from_a_larger_language",
    "payload_of_another_type",
];

/// rustc repeats this one, as `docs/errors.md` says.
const REPEATED: &str = "handler_value_for_another_sort";

#[test]
fn errors_are_few_short_and_in_the_users_words() {
    let recorded = recorded();
    assert!(
        recorded.len() >= 100,
        "only {} errors are recorded",
        recorded.len()
    );
    for path in recorded {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let text = fs::read_to_string(&path).unwrap();
        let errors: Vec<&str> = text
            .split("\n\n")
            .filter(|message| message.starts_with("error"))
            .collect();
        let most = if name == REPEATED { 3 } else { 2 };
        assert!(
            (1..=most).contains(&errors.len()),
            "{name} has {} errors",
            errors.len()
        );
        for error in &errors {
            let headline = error.lines().next().unwrap();
            let internals = [
                "Refl", "Nope", "Many", "Left<", "Right<", "Slot<", "Flat<", "ModuleOf", "Route",
            ];
            assert!(
                !internals.iter().any(|word| headline.contains(word)),
                "{name}: {headline}"
            );
        }
        let longest = errors
            .iter()
            .map(|error| error.lines().count())
            .max()
            .unwrap();
        assert_eq!(
            longest > 25,
            LONG.contains(&name),
            "{name} has {longest} lines"
        );
    }
}
