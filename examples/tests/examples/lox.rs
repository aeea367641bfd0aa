//! Lox, and its extension.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use crate::{Outcome, assert_fails, build, run};

static LOX: LazyLock<PathBuf> = LazyLock::new(|| build("lox"));

fn lox_with(options: &[&str], source: impl AsRef<[u8]>) -> Outcome {
    let name = std::thread::current().name().unwrap().replace("::", "-") + ".lox";
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::write(&path, source).unwrap();
    run(&LOX, &[options, &[path.to_str().unwrap()]].concat())
}

fn lox(source: impl AsRef<[u8]>) -> Outcome {
    lox_with(&[], source)
}

fn assert_prints_what_it_expects(outcome: &Outcome, source: &str) {
    let expected: Vec<&str> = source
        .lines()
        .filter_map(|line| Some(line.split_once("// expect: ")?.1))
        .collect();
    assert!(!expected.is_empty());
    assert_eq!((outcome.code, outcome.stderr.as_str()), (0, ""));
    assert_eq!(outcome.stdout, expected.join("\n") + "\n");
}

#[test]
fn lox_runs_programs_however_they_were_saved() {
    let programs: Vec<_> = fs::read_dir("tests/programs").unwrap().collect();
    assert_eq!(programs.len(), 3);
    for program in programs {
        let source = fs::read_to_string(program.unwrap().path()).unwrap();
        assert_prints_what_it_expects(&lox(&source), &source);
        assert_prints_what_it_expects(
            &lox(format!("\u{feff}{}", source.replace('\n', "\r\n"))),
            &source,
        );
    }
}

#[test]
fn lox_is_extended_from_outside() {
    let source = include_str!("../extended.lox");
    assert_prints_what_it_expects(
        &run(&build("lox_extended"), &["tests/extended.lox"]),
        source,
    );
    assert_eq!(lox(source).code, 65);
}

#[test]
fn lox_refuses_a_bad_program_before_it_runs() {
    let arguments = format!("f({});", ["1"; 256].join(","));
    let cases = [
        ("print;", "Expect expression.", ":2:6"),
        ("(a) = 1;", "Invalid assignment target.", ":2:5"),
        ("print \"open;", "Unterminated string.", ":2:7"),
        ("var é = 1;", "Unexpected character. It is U+00E9.", ":2:5"),
        ("print 1.;", "Expect property name after '.'.", ":2:9"),
        ("if (true) var a;", "Expect expression.", ":2:11"),
        (&arguments, "Can't have more than 255 arguments.", ":2:513"),
        ("return;", "Can't return from top-level code.", ":2:1"),
        (
            "{ var a = (a); }",
            "Can't read local variable in its own initializer.",
            ":2:12",
        ),
        (
            "{ var a; fun a() {} }",
            "Already a variable with this name in this scope.",
            ":2:14",
        ),
        (
            "fun f(a, a) {}",
            "Already a variable with this name in this scope.",
            ":2:10",
        ),
        (
            "false and this;",
            "Can't use 'this' outside of a class.",
            ":2:11",
        ),
        ("super.a;", "Can't use 'super' outside of a class.", ":2:1"),
        (
            "class A { f() { super.f(); } }",
            "Can't use 'super' in a class with no superclass.",
            ":2:17",
        ),
        (
            "class A < A {}",
            "A class can't inherit from itself.",
            ":2:11",
        ),
        (
            "class A { init() { return 1; } }",
            "Can't return a value from an initializer.",
            ":2:20",
        ),
    ];
    for (source, message, place) in cases {
        let outcome = lox(format!("print 1;\n{source}"));
        assert_fails(&outcome, 65, &[message, place]);
        assert_eq!(outcome.stdout, "");
    }
    assert_fails(
        &lox("print;\nvar 1;"),
        65,
        &["Expect expression.", "Expect variable name."],
    );
}

#[test]
fn lox_stops_at_a_run_time_error() {
    let cases = [
        (
            "1 + \"a\";",
            "Operands must be two numbers or two strings.",
            ":2:3",
        ),
        ("for (;; 1 < nil) {}", "Operands must be numbers.", ":2:11"),
        ("-nil;", "Operand must be a number.", ":2:1"),
        ("a;", "Undefined variable 'a'.", ":2:1"),
        ("nil or (a = 1);", "Undefined variable 'a'.", ":2:9"),
        ("nil();", "Can only call functions and classes.", ":2:5"),
        (
            "fun f(a) {} f();",
            "Expected 1 arguments but got 0.",
            ":2:15",
        ),
        (
            "class A {} A(1);",
            "Expected 0 arguments but got 1.",
            ":2:15",
        ),
        ("class A {} A().b;", "Undefined property 'b'.", ":2:16"),
        ("nil.a;", "Only instances have properties.", ":2:5"),
        ("nil.a = missing;", "Only instances have fields.", ":2:5"),
        (
            "var A; class B < A {}",
            "Superclass must be a class.",
            ":2:18",
        ),
        ("fun f() { f(); } f();", "Stack overflow.", ":2:13"),
    ];
    for (source, message, place) in cases {
        let outcome = lox(format!("print 1;\n{source}\nprint 2;"));
        assert_fails(&outcome, 70, &[message, place]);
        assert_eq!(outcome.stdout, "1\n");
    }
}

#[test]
fn lox_takes_large_programs() {
    assert_eq!(
        lox(format!("var a = 1; print {};", ["a"; 100_000].join(" + "))).stdout,
        "100000\n"
    );
    assert_eq!(
        lox(format!("print {};", ["1"; 100_000].join(" + "))).stdout,
        "100000\n"
    );
    let list = "class Node {} var list; fun link(next) { fun get() { return next; } return get; } var chain;
        for (var i = 0; i < 200000; i = i + 1) { var n = Node(); n.next = list; list = n; chain = link(chain); }
        list = chain = nil; print list;";
    assert_eq!(lox(list).stdout, "nil\n");

    let nested =
        |open: &str, inner, close: &str, depth| open.repeat(depth) + inner + &close.repeat(depth);
    assert_eq!(
        lox(format!("print {};", nested("(", "1", ")", 9_000))).stdout,
        "1\n"
    );
    for source in [
        nested("(", "1", ")", 20_000),
        nested("{", "", "}", 20_000),
        nested("-", "1;", "", 20_000),
        nested("fun f() {", "", "}", 20_000),
    ] {
        let outcome = lox(source);
        assert_fails(&outcome, 65, &["Can't nest more than 10000 levels deep."]);
        assert_eq!(outcome.stderr.lines().count(), 1);
    }
}

#[test]
fn lox_names_the_cause_when_it_cannot_read_a_file() {
    let utf16: Vec<u8> = "\u{feff}print 1;"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert_fails(&run(&LOX, &["absent.lox"]), 66, &["cannot read absent.lox"]);
    assert_fails(&lox(utf16), 65, &["UTF-16"]);
    assert_fails(&lox(b"\nprint \"\xe9\";"), 65, &["line 2", "not UTF-8"]);
    assert_eq!(run(&LOX, &[]).code, 64);
}

#[test]
fn lox_dumps_the_tree_after_each_pass() {
    let source = "fun f() { for (;;) print (1 + 2) or f; }";
    let help = run(&LOX, &["--help"]).stdout;
    let mut before = lox_with(&["--dump-after", "parse"], source).stdout;
    let passes = [
        ("grouping", "Grouping"),
        ("for", "For"),
        ("logic", "Or"),
        ("functions", "Fun("),
        ("resolve", "Variable"),
        ("fold", "Binary"),
    ];
    for (pass, removed) in passes {
        let after = lox_with(&["--dump-after", pass], source).stdout;
        assert!(
            help.contains(&format!("- {pass}:"))
                && before.contains(removed)
                && !after.contains(removed),
            "{pass}"
        );
        before = after;
    }
    assert!(
        before.contains("\n          Number(3.0) @ 28..29\n"),
        "{before}"
    );
}

#[test]
fn lox_prints_source_that_prints_and_runs_the_same() {
    let extended = fs::read_to_string("tests/extended.lox").unwrap();
    let from_extended = run(&build("lox_extended"), &["--print", "tests/extended.lox"]).stdout;
    assert_prints_what_it_expects(&lox(from_extended), &extended);

    let files = fs::read_dir("tests/programs")
        .unwrap()
        .map(|file| fs::read_to_string(file.unwrap().path()).unwrap());
    let odd = format!(
        "print - -1 < 1{:0400};\nprint \"{{\n  \"; for (;false;) if (nil) if (1) {{}} else print 2;",
        0
    );
    for source in files.chain([odd, format!("print 1{};", " + 1".repeat(100_000))]) {
        let printed = lox_with(&["--print"], &source).stdout;
        assert_eq!(lox_with(&["--print"], &printed).stdout, printed);
        let (before, after) = (lox(&source), lox(&printed));
        assert!(before.code == 0 && !before.stdout.is_empty());
        assert_eq!((after.code, after.stdout), (0, before.stdout));
    }
}

#[test]
fn lox_indents_what_it_prints() {
    let source = "class A<B{f(a,b){for(var i=0;i<2;i=i+1){if(!a)return;else{print(a or b).c;}}}}";
    let expected = "\
class A < B {
  f(a, b) {
    for (var i = 0; i < 2; i = i + 1) {
      if (!a) return; else {
        print (a or b).c;
      }
    }
  }
}
";
    assert_eq!(lox_with(&["--print"], source).stdout, expected);
}
