//! Patterns that reach into children, and `term!`.
#![deny(warnings)]

use std::cell::Cell;

use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

/// Neither this nor `Call` is `Clone`.
#[variant]
#[derive(Debug, PartialEq)]
struct Var(String);

#[variant]
#[derive(Debug, PartialEq)]
enum Unary<E> {
    Neg(E),
    Not(E),
}

#[derive(Debug, PartialEq, Traverse)]
struct Argument<E> {
    label: Option<char>,
    value: E,
}

#[variant]
#[derive(Debug, PartialEq)]
struct Call<E> {
    first: Option<(u8, E)>,
    last: Box<Argument<E>>,
    more: Vec<E>,
}

#[language(extends(Surface), add(Var, Unary, Call), annotation = u32)]
struct Lang;

type Term = Fix<Lang>;

fn var(name: &str) -> Term {
    term!(Var(name.into()))
}

fn call(first: Option<(u8, Term)>, value: Term, more: Vec<Term>) -> Term {
    inj(Call {
        first,
        last: Box::new(Argument { label: None, value }),
        more,
    })
}

#[test]
fn an_arm_moves_what_it_binds_from_any_depth() {
    let name = |term: Term| {
        cases!(match term {
            Unary::Not(Unary::Neg(Plus(_, Var(name)))) => Ok(name),
            other => Err(other.into_inner()),
        })
    };
    assert_eq!(
        name(term!(Unary::Not(Unary::Neg(Plus(Const(1), var("x")))))),
        Ok("x".into())
    );
    let other = || term!(Unary::Not(Unary::Not(Plus(Const(1), var("x")))));
    assert_eq!(name(other()), Err(other()));
}

#[test]
fn an_arm_that_fails_leaves_the_term_with_its_annotations_and_allocations() {
    let places = |term: &Term| -> Vec<_> {
        let place = |it: variants::TermRef<'_, Lang>| {
            it.annotation()
                .map(|line| (*line, std::ptr::from_ref(line)))
        };
        term.descendants().map(place).collect()
    };
    let term = term!(Plus(
        term!(Square(var("x").annotated(3))).annotated(2),
        num::<Lang>(1).annotated(4)
    ))
    .annotated(1);
    let (before, mut term) = (places(&term), Some(term));
    let allocations = allocation_counter::measure(|| {
        term = Some(cases!(match term.take().unwrap() {
            Plus(Square(Const(_)), other) => other,
            Plus(Square(Var(name)), other) if name == "y" => other,
            Plus(other, Const(0)) => other,
            other => other.into_inner(),
        }));
    });
    assert_eq!(
        (places(&term.unwrap()), allocations.count_total),
        (before, 0)
    );
}

#[test]
fn borrowed_terms_bind_references() {
    let mut term: Term = term!(Plus(Square(Const(1)), var("x")));
    cases!(match &mut term {
        Plus(Square(Const(n)), Var(name)) if *n > 0 => {
            *n += 1;
            name.push('y');
        }
        _ => {}
    });
    fn inside(term: &Term) -> Option<(&i64, &str)> {
        cases!(match term {
            Plus(Square(Const(n)), Var(name)) => Some((n, name)),
            _ => None,
        })
    }
    assert_eq!(inside(&term), Some((&2, "xy")));
}

#[test]
fn patterns_go_through_options_tuples_helpers_and_boxes() {
    let take = |term: Term| {
        cases!(match term {
            Call {
                first: Some((1..=3, Var(name))),
                ..
            } => name,
            Call {
                first: None,
                last:
                    Argument {
                        label: None,
                        value: Var(name),
                    },
                ..
            } => name + "!",
            _ => String::new(),
        })
    };
    assert_eq!(take(call(Some((2, var("a"))), var("b"), vec![])), "a");
    assert_eq!(take(call(Some((4, var("a"))), var("b"), vec![])), "");
    assert_eq!(take(call(None, var("b"), vec![])), "b!");
}

#[test]
fn a_slice_pattern_reaches_into_a_borrowed_list() {
    let ends = |term: &Term| {
        cases!(match term {
            Call { more: [], .. } => 0,
            Call {
                more: [Const(a), between @ .., Const(b)],
                ..
            } => a + b + between.len() as i64,
            _ => -1,
        })
    };
    let mut term = call(None, num(0), vec![num(10), var("x"), num(20)]);
    assert_eq!(
        [
            ends(&term),
            ends(&call(None, num(0), vec![])),
            ends(&call(None, num(0), vec![num(1)]))
        ],
        [31, 0, -1]
    );
    cases!(match &mut term {
        Call {
            more: [Const(a), ..],
            ..
        } => *a = 0,
        _ => {}
    });
    assert_eq!(ends(&term), 21);
}

#[test]
fn patterns_cross_sorts() {
    let printed = |term: &Term| {
        cases!(match term {
            Block(
                [
                    While {
                        test: Const(1),
                        body: [Print(Square(Const(n)))],
                    },
                ],
                _,
            ) => Some(*n),
            _ => None,
        })
    };
    assert_eq!([printed(&program()), printed(&num(1))], [Some(2), None]);
}

#[test]
fn at_binds_a_child_that_a_pattern_has_tested() {
    let keep = |term: Term| {
        cases!(match term {
            Plus(kept @ (Var(_) | Square(_)), Const(n @ (0 | 1))) => (kept, n),
            Times(kept @ Const(n), ..) => (kept, n),
            other => (other.into_inner(), -1),
        })
    };
    assert_eq!(keep(term!(Plus(var("x"), Const(1)))), (var("x"), 1));
    assert_eq!(keep(term!(Times(Const(5), Const(1)))), (num(5), 5));
    assert_eq!(keep(x()), (x(), -1));
}

#[test]
fn a_guard_runs_once_for_each_alternative_that_matches() {
    let runs = Cell::new(0);
    let count = |result: bool| runs.replace(runs.get() + 1) >= 0 && result;
    let pick = |term: Term| {
        runs.set(0);
        let picked = cases!(match term {
            Plus(Const(n), _) | Plus(_, Const(n)) if count(n > 1) => n,
            _ => 0,
        });
        (picked, runs.get())
    };
    assert_eq!(pick(term!(Plus(Const(2), Const(3)))), (2, 1));
    assert_eq!(pick(term!(Plus(Const(1), Const(3)))), (3, 2));
    assert_eq!(pick(term!(Plus(var("x"), var("y")))), (0, 0));
}

#[test]
fn a_guard_may_bind_names_for_the_body() {
    let parse = |term: Term| {
        cases!(match term {
            Square(Var(name))
                if let Ok(n) = name.parse::<i64>()
                    && n > 0 =>
                format!("{name} {}", n * n),
            _ => String::new(),
        })
    };
    assert_eq!(
        [
            parse(term!(Square(var("3")))),
            parse(term!(Square(var("x"))))
        ],
        ["3 9", ""]
    );
}

#[test]
fn generic_code_needs_only_its_usual_bounds() {
    fn by_has<L: Has<Square> + Has<Const>>(term: Fix<L>) -> Fix<L> {
        cases!(match term {
            Square(Const(n)) => term!(Const(n * n)),
            other => other.into_inner(),
        })
    }
    fn by_within<L: Within<Sugared>>(term: &Fix<L>) -> bool {
        cases!(match term {
            Plus(Square(_), _) => true,
            Const(_) | Plus(..) | Times(..) | Square(_) => false,
        })
    }
    assert_eq!(by_has::<Lang>(term!(Square(Const(3)))), num(9));
    assert!(by_within::<Sugared>(&term!(Plus(Square(x()), x()))) && !by_within::<E1>(&x()));
}

#[test]
fn a_rest_has_the_cases_that_are_covered_only_in_part() {
    let name = |term: Fix<Sugared>| {
        cases!(match term {
            Const(0) => "zero",
            Plus(Const(_), _) => "starts with a number",
            Square(inner) if inner == num(1) => "one",
            Times(..) => "product",
            rest => cases!(match rest {
                Const(_) => "number",
                Plus(..) => "sum",
                Square(_) => "square",
            }),
        })
    };
    let terms = [
        num(0),
        num(1),
        x(),
        term!(Plus(x(), x())),
        term!(Square(Const(1))),
        term!(Square(x())),
        y(),
    ];
    assert_eq!(
        terms.map(name),
        [
            "zero",
            "number",
            "starts with a number",
            "sum",
            "one",
            "square",
            "product"
        ]
    );
}

#[test]
fn patterns_on_payloads_still_cover_their_case() {
    #[variant]
    struct Maybe(Option<bool>);

    let value = |term: Fix<cases![Maybe, Const]>| {
        cases!(match term {
            Maybe(Some(true)) => 1,
            Maybe(Some(false) | None) => 0,
            rest => cases!(match rest {
                Const(n) => n,
            }),
        })
    };
    assert_eq!(
        [inj(Maybe(Some(true))), inj(Maybe(None)), num(7)].map(value),
        [1, 0, 7]
    );
}

#[test]
fn term_takes_any_expression_for_a_child_or_a_payload() {
    let flag = true;
    let built: Term = term!(Call {
        first: Some((1 + 1, Const(if flag { 3 } else { 4 }))),
        last: Box::new(Argument {
            label: None,
            value: Unary::Neg(var("x"))
        }),
        more: vec![Block(vec![Print(Const(1))], x()), { var("y") }],
    });
    let more = vec![inj(Block(vec![inj(Print(num(1)))], x())), var("y")];
    assert_eq!(
        built,
        call(Some((2, num(3))), inj(Unary::Neg(var("x"))), more)
    );
}
