//! Random matches, and the program that compares them.

use std::fmt::Write;
use std::ops::Range;

use fastrand::Rng;

use crate::pattern::{Access, DEEPEST, Patterns, Type, tuple};

/// Arms that cover the language with patterns on payloads, for terms and for the twin.
const COVERING: [(&str, &str); 5] = [
    (
        "Nil | Spare | Name(_) | Const(..0) | Const(ZERO) | Const(1..)",
        "",
    ),
    (
        "Bin(Op::Add, ..) | Maybe(None, _) | Text(_, true, _) | Triple(..)",
        "",
    ),
    (
        "Bin(Op::Sub, ..) | Maybe(Some(_), _) | Text(_, false, _) | Let { .. }",
        "",
    ),
    ("Call(_)", "Call0(_) | Call1(_) | Call2(_)"),
    ("Unary::Neg(_) | Unary::Not { .. }", "Twin::Unary(_)"),
];

pub fn write(seeds: Range<u64>, has_all_forms: bool) -> String {
    let mut program = include_str!("support.rs.in").to_owned();
    let mut calls = String::new();
    for seed in seeds {
        let Match { ours, twin, arms } = Match::new(&mut Rng::with_seed(seed), has_all_forms);
        let _ = writeln!(
            program,
            "fn ours{seed}(mut a: Term, mut b: Term) {{ use terms::*;\n{ours} }}\n\
             fn twin{seed}(mut a: Twin0, mut b: Twin0) {{ use Twin::*; use terms::Unary;\n{twin} }}"
        );
        let _ = writeln!(calls, "({seed}, {arms}, ours{seed}, twin{seed}),");
    }
    program + &format!("fn main() {{ compare(&[{calls}]) }}")
}

struct Match {
    ours: String,
    twin: String,
    arms: usize,
}

impl Match {
    fn new(rng: &mut Rng, has_all_forms: bool) -> Self {
        let accesses = [
            (Access::Owned, ""),
            (Access::Shared, "&"),
            (Access::Exclusive, "&mut "),
        ];
        let (access, borrow) = accesses[rng.usize(..3)];
        let is_tuple = has_all_forms && rng.u8(..5) == 0;
        let mut arms = Vec::new();
        for number in 0..rng.usize(2..8) {
            let choices = 3;
            arms.push(arm(
                number,
                is_tuple,
                Patterns {
                    rng,
                    access,
                    has_all_forms,
                    choices,
                },
            ));
        }

        let both = |text: &str| (text.to_owned(), text.to_owned());
        let last =
            |pattern: &str, value: &str| format!("{pattern} => taken(99, &[text(&{value})]),");
        match rng.u8(..if has_all_forms { 4 } else { 3 }) {
            0 => arms.push(both(&last("_", "()"))),
            1 if is_tuple => arms.push(both(&last("(left, right)", "(left, right)"))),
            _ if is_tuple => arms.push(both(&last("both", "both"))),
            1 => arms.extend(COVERING.map(|(ours, twin)| {
                (
                    last(ours, "()"),
                    last(if twin.is_empty() { ours } else { twin }, "()"),
                )
            })),
            2 => arms.push((last("other", "other.into_inner()"), last("other", "other"))),
            // The second match panics if the type of `rest` says that its case is gone.
            _ => {
                let again = "cases!(match &rest { Spare => unreachable!(), _ => &rest })";
                arms.push((last("rest", again), last("rest", "rest")));
            }
        }

        let subject = match is_tuple {
            true if access != Access::Owned && rng.bool() => format!("{borrow}(a, b)"),
            true => format!("({borrow}a, {borrow}b)"),
            false => format!("{borrow}a"),
        };
        let after = match subject.as_str() {
            "&mut a" | "(&mut a, &mut b)" => "log(text(&(a, b)));",
            _ => "",
        };
        let count = arms
            .iter()
            .filter(|(ours, _)| !ours.contains("taken(99"))
            .count();
        let (ours, twin): (Vec<_>, Vec<_>) = arms.into_iter().unzip();
        let [ours, twin] =
            [ours, twin].map(|arms| format!("match {subject} {{\n{}\n}}", arms.join("\n")));
        Self {
            ours: format!("cases!({ours}); {after}"),
            twin: format!("{twin}; {after}"),
            arms: count,
        }
    }
}

/// One arm, for terms and for the twin.
fn arm(number: usize, is_tuple: bool, mut patterns: Patterns<'_>) -> (String, String) {
    let mut pattern = patterns.one_or_more(&|it| match is_tuple {
        true => tuple(it.term(0), it.term(0)),
        false => it.case(0),
    });
    let Patterns { rng, access, .. } = patterns;

    let (mut names, mut ints) = (Vec::new(), Vec::new());
    let terms = (0..=DEEPEST).rev().map(|depth| Type::Term { depth });
    let kinds = [Type::Int, Type::Int, Type::Token, Type::Other]
        .into_iter()
        .chain(terms);
    for (name, kind) in ["m", "n", "t", "r#type", "w", "x", "y", "z"]
        .into_iter()
        .zip(kinds)
    {
        let mode = match access {
            Access::Owned => ["", "", "", "mut ", "ref ", "ref mut "][rng.usize(..6)],
            _ => "",
        };
        // A name on the whole of a case has that case's type, which alternatives do not share.
        let levels = u8::from(is_tuple || !pattern.is_one_case() || rng.u8(..4) > 0);
        if rng.u8(..4) > 0 && pattern.bind(kind, &format!("{mode}{name}"), access, levels, rng) {
            names.push(name);
            if kind == Type::Int {
                let is_reference = access != Access::Owned || mode.starts_with("ref");
                ints.push(format!("{}{name}", if is_reference { "*" } else { "" }));
            }
        }
    }

    let shown = |names: &[&str]| {
        let texts = Vec::from_iter(names.iter().map(|name| format!("text(&{name})")));
        format!("{number}, &[{}]", texts.join(", "))
    };
    let seen = shown(&Vec::from_iter(
        names.iter().copied().filter(|_| rng.bool()),
    ));
    let any = names.get(rng.usize(..names.len().max(1))).copied();
    let int = ints.first().map_or("1", String::as_str);
    let (guard, bound) = match (rng.u8(..12), any) {
        (0 | 1, _) => (format!("if flip({seen})"), None),
        (2, _) => (format!("if {int} + 1 == 2 || flip({seen})"), None),
        (3, _) => (
            format!("if let Some(g) = hold({seen}).value(i64::abs({int} % 4))"),
            Some("g"),
        ),
        (4, _) => (
            format!("if flip({seen}) && let g = hold({seen}) && flip({seen})"),
            Some("g"),
        ),
        (5, Some(name)) => {
            let captured = name.trim_start_matches("r#");
            let value = format!("flip({number}, &[plain(format!(\"{{{captured}:?}}\"))])");
            (
                format!("if let Some({name}) = {value}.then(|| text(&{name}) + \"!\")"),
                None,
            )
        }
        _ => (String::new(), None),
    };
    names.extend(bound);
    names.retain(|_| rng.u8(..5) > 0);
    let is_shadowed = |int: &&String| guard.contains(&format!("Some({})", &int[1..]));
    let changed = ints
        .iter()
        .filter(|it| access == Access::Exclusive && !is_shadowed(it));
    let changes = String::from_iter(changed.map(|int| format!("{int} ^= 8; ")));
    let moved = String::from_iter(names.iter().map(|name| format!("let _moved = {name}; ")));
    let body = format!("{{ taken({}); {changes}{moved} }}", shown(&names));
    let text = |is_twin| format!("{} {guard} => {body}", pattern.text(is_twin));
    (text(false), text(true))
}
