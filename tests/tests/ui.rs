//! Each file in `ui/` makes one mistake, and the `.stderr` beside it is what rustc says.
//!
//! After a deliberate change, run with `TRYBUILD=overwrite` and read the differences.

use std::fs;

#[test]
fn mistakes_get_the_recorded_errors() {
    trybuild::TestCases::new().compile_fail("ui/*.rs");
}

/// rustc makes these longer than the rest, for reasons that `docs/errors.md` gives.
const LONG: &[&str] = &[
    "ambiguous_language",
    "arm_for_a_plain_struct",
    "case_that_is_not_debug_among_140",
    "constructor_without_an_arm",
    "embed_among_140_cases",
    "embed_into_a_smaller_language",
    "handler_value_for_another_sort",
    "inj_of_a_plain_struct",
    "language_lists_a_plain_struct",
    "payload_of_another_type",
];

/// rustc repeats this one, as `docs/errors.md` says.
const REPEATED: &str = "handler_value_for_another_sort";

#[test]
fn errors_are_few_short_and_in_the_users_words() {
    let files = fs::read_dir("ui")
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let recorded: Vec<_> = files
        .filter(|path| path.extension().unwrap() == "stderr")
        .collect();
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
