//! The debug build of one long table of rewrite rules, over 40 binary cases.

use crate::Outcome;
use crate::project::{Project, variants};

const CASES: usize = 40;

/// A rule from `outer(inner(K(constant), x), y)` to `result(y, x)`.
struct Rule {
    outer: usize,
    inner: usize,
    constant: usize,
    result: usize,
}

fn rules(count: usize, write: impl Fn(Rule) -> String) -> String {
    let rule = |n| Rule {
        outer: n % CASES,
        inner: (n / CASES * 7 + n) % CASES,
        constant: n % 3,
        result: n * 11 % CASES,
    };
    (0..count).map(rule).map(write).collect()
}

fn each_case(write: impl Fn(usize) -> String) -> String {
    (0..CASES).map(write).collect()
}

fn plain(count: usize) -> String {
    let variants = each_case(|n| format!("C{n}(Box<E>, Box<E>),"));
    let arms = rules(
        count,
        |Rule {
             outer,
             inner,
             constant,
             result,
         }| {
            format!(
            "E::C{outer}(x, y) if matches!(&*x, E::C{inner}(k, _) if matches!(**k, E::K({constant}))) => {{
                let E::C{inner}(_, x) = *x else {{ unreachable!() }};
                E::C{result}(y, x)
            }}\n"
        )
        },
    );
    format!(
        "enum E {{ K(i64), {variants} }}
        fn step(e: E) -> E {{ match e {{ {arms} other => other }} }}
        fn main() {{ std::hint::black_box(step(E::K(0))); }}"
    )
}

pub fn with_library(arms: &str) -> String {
    let cases = each_case(|n| format!("#[variant] struct C{n}<E>(E, E);\n"));
    let names = each_case(|n| format!(", C{n}"));
    format!(
        "use variants::prelude::*;
        #[variant] struct K(i64);
        {cases} #[language(K{names})] struct L;
        fn step(e: Fix<L>) -> Fix<L> {{ cases!(match e {{ {arms} other => other.into_inner() }}) }}
        fn main() {{ std::hint::black_box(step(inj(K(0)))); }}"
    )
}

pub fn nested_arms(count: usize) -> String {
    rules(count, |rule| {
        let Rule {
            outer,
            inner,
            constant,
            result,
        } = rule;
        format!("C{outer}(C{inner}(K({constant}), x), y) => term!(C{result}(y, x)),\n")
    })
}

fn arm_with_alternatives(count: usize) -> String {
    let around = |inside, n| format!("C0(C1(K(n{n}), _) | C2(_, K(n{n})), {inside})");
    let pattern = (0..count).fold("_".to_owned(), around);
    let sum = Vec::from_iter((0..count).map(|n| format!("n{n}"))).join(" + ");
    format!("{pattern} => term!(K({sum})),")
}

pub fn measure() -> Outcome {
    let project = Project::new("arms", &variants(&["default"]))?;
    project.write_source("lib", "")?;
    println!("| Debug build | Plain, s | This library / plain |\n|---|---|---|");
    for (work, plain_arms, arms) in [
        ("100 nested arms", 100, nested_arms(100)),
        ("400 nested arms", 400, nested_arms(400)),
        (
            "One arm with seven two-way alternatives, against the 100 plain arms",
            100,
            arm_with_alternatives(7),
        ),
    ] {
        project.write_source("bin/plain", &plain(plain_arms))?;
        project.write_source("bin/library", &with_library(&arms))?;
        let [plain, library] = project.build_times(["plain", "library"], &["build"])?;
        println!("| {work} | {plain:.2} | {:.1} |", library / plain);
    }
    Ok(())
}
