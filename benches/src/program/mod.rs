//! One program, written for each peer.
//!
//! Every stage has the same number of cases: a leaf, then binary, unary and unary-with-payload cases
//! in turn, and one case of its own. Pass `p` replaces the own case of stage `p` with that of the
//! next, and carries the others over. Each peer defines `T0`, `T1`, .. for the terms of each stage.

mod frunk;
pub mod joined;
mod library;
mod plain;

use std::fmt::Write;

#[derive(Clone, Copy, PartialEq)]
pub enum Peer {
    Plain,
    Named,
    Row,
    Frunk,
}

#[derive(Clone, Copy)]
pub struct Program {
    pub cases: usize,
    pub stages: usize,
    /// Whether each stage but the last has a pass, `pass0`, ..
    pub passes: bool,
    /// Whether each stage has a full match, `eval0`, .., or only the first and the last.
    pub match_every_stage: bool,
    /// Whether it has what only the run-time benchmarks use.
    pub runs: bool,
    /// On every case. Those of `Debug` and `Clone` are used, as a test suite would.
    pub derives: &'static str,
}

#[derive(Clone, Copy)]
enum Fields {
    Leaf,
    Binary,
    Unary,
    Tagged,
}

struct Case {
    name: String,
    number: usize,
    fields: Fields,
}

impl Peer {
    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Named => "named",
            Self::Row => "row",
            Self::Frunk => "frunk",
        }
    }
}

impl Program {
    pub fn source(self, peer: Peer) -> String {
        let mut source = match peer {
            Peer::Plain => plain::source(self),
            Peer::Named | Peer::Row => library::source(self, peer),
            Peer::Frunk => frunk::source(self),
        };
        if self.runs {
            let last = self.stages - 1;
            let all = (0..last).fold("term".to_owned(), |term, stage| {
                format!("pass{stage}({term})")
            });
            let _ = writeln!(source, "pub fn all_passes(term: T0) -> T{last} {{ {all} }}");
        }
        if self.derives.contains("Debug") {
            let show = |stage| {
                format!(
                    "pub fn show{stage}(term: &T{stage}) -> String {{ format!(\"{{term:?}}\") }}"
                )
            };
            let same = |stage| {
                format!("pub fn same{stage}(term: &T{stage}) -> bool {{ term.clone() == *term }}")
            };
            source += &(each(0..self.stages, show) + &each([0, self.stages - 1], same));
        }
        source
    }

    fn stage(self, stage: usize) -> Vec<Case> {
        let shared = (0..self.cases - 1).map(|number| Case {
            name: format!("C{number}"),
            number,
            fields: match number {
                0 => Fields::Leaf,
                _ => [Fields::Tagged, Fields::Binary, Fields::Unary][number % 3],
            },
        });
        shared.chain([self.own_case(stage)]).collect()
    }

    fn own_case(self, stage: usize) -> Case {
        Case {
            name: format!("X{stage}"),
            number: self.cases + stage,
            fields: Fields::Tagged,
        }
    }

    fn every_case(self) -> Vec<Case> {
        self.stage(0)
            .into_iter()
            .chain((1..self.stages).map(|stage| self.own_case(stage)))
            .collect()
    }

    /// A struct for each case, generic in its children.
    fn structs(self, attribute: &str) -> String {
        each(self.every_case(), |case| {
            let parameter = if matches!(case.fields, Fields::Leaf) {
                ""
            } else {
                "<E>"
            };
            let (derives, fields) = (self.derives, case.types("E"));
            format!(
                "{attribute} {derives} pub struct {}{parameter}({fields});",
                case.name
            )
        })
    }

    fn matched_stages(self) -> impl Iterator<Item = usize> {
        let wanted = move |stage: &usize| {
            self.match_every_stage || *stage == self.stages - 1 || self.runs && *stage == 0
        };
        (0..self.stages).filter(wanted)
    }

    fn stages_with_a_pass(self) -> std::ops::Range<usize> {
        0..if self.passes { self.stages - 1 } else { 0 }
    }

    /// The function `build`, for plain enums or for this library.
    pub fn build_function(self, peer: Peer) -> String {
        let wrap = if peer == Peer::Plain {
            "Box::new(L0::"
        } else {
            "inj("
        };
        self.builder(|case, arguments| format!("{wrap}{}({arguments}))", case.name))
    }

    /// Builds a random term of exactly `size` nodes. `build` wraps a case and its arguments.
    fn builder(self, build: impl Fn(&Case, &str) -> String) -> String {
        let cases = self.stage(0);
        let arms = each(&cases[1..], |case| {
            let arguments = match case.fields {
                Fields::Binary => "build(size / 2, random), build(size - 1 - size / 2, random)",
                Fields::Unary => "build(size - 1, random)",
                Fields::Leaf | Fields::Tagged => "build(size - 1, random), 7",
            };
            format!(
                "{} => {},",
                case.number.min(self.cases - 1),
                build(case, arguments)
            )
        });
        let leaf = build(&cases[0], "*random as i64");
        format!(
            "pub fn build(size: usize, random: &mut u64) -> T0 {{
                *random ^= *random << 13; *random ^= *random >> 7; *random ^= *random << 17;
                match match size {{ 1 => 0, 2 => 2, _ => 1 + *random % {} }} {{ {arms} _ => {leaf} }}
            }}\n",
            self.cases - 1
        )
    }
}

impl Case {
    fn types(&self, child: &str) -> String {
        self.arguments(|_| child.to_owned(), |_| "i64".to_owned())
    }

    fn bindings(&self) -> String {
        self.arguments(str::to_owned, str::to_owned)
    }

    /// The bindings, with `function` applied to each child.
    fn mapped(&self, function: &str) -> String {
        self.arguments(|child| format!("{function}({child})"), str::to_owned)
    }

    fn arguments(
        &self,
        child: impl Fn(&str) -> String,
        payload: impl Fn(&str) -> String,
    ) -> String {
        match self.fields {
            Fields::Leaf => payload("n"),
            Fields::Binary => format!("{}, {}", child("a"), child("b")),
            Fields::Unary => child("a"),
            Fields::Tagged => format!("{}, {}", child("a"), payload("n")),
        }
    }

    /// Differs from case to case, so that the optimizer cannot merge the arms.
    fn value(&self, child: impl Fn(&str) -> String, n: &str) -> String {
        let (a, b, odd) = (child("a"), child("b"), 2 * self.number + 1);
        match self.fields {
            Fields::Leaf => n.to_owned(),
            Fields::Binary => format!("i64::wrapping_mul({a}, {odd}).wrapping_add({b})"),
            Fields::Unary => format!("i64::rotate_left({a}, {}) ^ {odd}", self.number % 63),
            Fields::Tagged => format!("i64::wrapping_mul({a}, {odd}) ^ {n}"),
        }
    }

    fn evaluated(&self, stage: usize) -> String {
        self.value(|child| format!("eval{stage}({child})"), "*n")
    }
}

pub fn each<T>(items: impl IntoIterator<Item = T>, text: impl FnMut(T) -> String) -> String {
    items.into_iter().map(text).collect::<Vec<_>>().join("\n")
}
