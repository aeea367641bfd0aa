//! Every example but Lox.

use std::path::PathBuf;
use std::sync::LazyLock;

use crate::{assert_fails, build, run};

static DESUGAR: LazyLock<PathBuf> = LazyLock::new(|| build("desugar"));

#[test]
fn desugar_prints_both_terms_their_cases_and_their_values() {
    let expected = "\
expression  2^2 * 3

before      Times(Square(Const(2)), Const(3))
  cases     Const, Plus, Square, Times
  value     12

after       Times(Times(Const(2), Const(2)), Const(3))
  cases     Const, Plus, Times
  value     12
";
    assert_eq!(run(&DESUGAR, &["2^2 * 3"]).stdout, expected);
    assert_eq!(
        run(&DESUGAR, &[]).stdout.matches("value     100\n").count(),
        2
    );
    assert_eq!(
        run(
            &DESUGAR,
            &[&("(".repeat(50_000) + "1" + &")".repeat(50_000))]
        )
        .code,
        0
    );
}

#[test]
fn desugar_refuses_in_one_line() {
    let huge = format!("1{}", "^2".repeat(200));
    let cases = [
        ("", "bad syntax at column 1"),
        ("(1 + 2", "expected `)`"),
        ("2^3", "the exponent 2"),
        ("1 é\n", "found `é`"),
        ("99999999999999999999", "overflow"),
        ("2^2^2^2^2^2^2", "overflow"),
        (&huge, "too large to print"),
    ];
    for (text, message) in cases {
        let outcome = run(&DESUGAR, &[text]);
        assert_fails(&outcome, 1, &[message]);
        assert_eq!(
            (outcome.stderr.lines().count(), outcome.stdout.as_str()),
            (1, "")
        );
    }
}

#[test]
fn the_small_examples_run() {
    assert_eq!(
        run(&build("expression_problem"), &[]).stdout,
        "(1 + 2) = 3\n(1 + 2) * (1 + 2) = 9\n"
    );
    let defaulting = run(&build("defaulting"), &[]).stdout;
    let values: Vec<&str> = defaulting
        .lines()
        .map(|line| line.split_once(':').unwrap().1.trim())
        .collect();
    assert_eq!(
        values,
        [
            "6",
            "36",
            r#"["Const", "Times"]"#,
            r#"["Const", "Square", "Times"]"#,
            "a product"
        ]
    );
}

#[test]
fn anf_prints_each_stage_or_the_span_of_an_error() {
    let anf = build("anf");
    let expected = "\
parsed
  x = (2 * 1);
  while (0 < (x + 0)) {
    x = ((x * x) - 5);
    print x;
  }

typed
  x: Int

optimized
  x = 2;
  while (0 < x) {
    x = ((x * x) - 5);
    print x;
  }

A-normal form
  x = 2;
  %1 = 0 < x;
  while %1 {
    %2 = x * x;
    %3 = %2 - 5;
    x = %3;
    print x;
    %1 = 0 < x;
  }

output
  -1
";
    assert_eq!(
        run(
            &anf,
            &["x = 2 * 1; while 0 < x + 0 { x = x * x - 5; print x; }"]
        )
        .stdout,
        expected
    );
    let wrong = run(&anf, &["x = 1; print 2 * (x < 3);"]);
    assert_eq!(
        wrong.stderr,
        "error: expected Int, found Bool\n  x = 1; print 2 * (x < 3);\n                    ^^^^^\n"
    );
    assert_fails(
        &run(&anf, &["if true { x = 1; } print x;"]),
        1,
        &["`x` has no value here"],
    );
    assert_fails(&run(&anf, &["x = é"]), 1, &["expected an expression"]);
    assert_fails(&run(&anf, &[]), 1, &["usage"]);
}
