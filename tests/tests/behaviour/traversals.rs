//! Traversals over a language of two sorts.

use variants::prelude::*;
use variants::{Layer, TermRef};
use variants_tests::arith::*;
use variants_tests::statements::*;

use crate::shown;

fn names<'a>(terms: impl Iterator<Item = TermRef<'a, Surface>>) -> String {
    terms
        .map(|term| term.case().name())
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn children_and_descendants_cover_every_sort_in_field_order() {
    let program = program::<Surface>();
    assert_eq!(names(program.children()), "While Square");
    assert_eq!(
        names(program.descendants()),
        "Block While Const Print Square Const Square Const"
    );
    let statements: Vec<&Fix<Surface, Stmt>> =
        program.descendants().filter_map(TermRef::of_sort).collect();
    assert_eq!(shown(statements[1]), "Print(Square(Const(2)))");
}

#[test]
fn a_walk_skips_and_stops() {
    let program = program::<Surface>();
    let mut seen = Vec::new();
    let stopped = program.walk(|term| {
        seen.push(term);
        cases!(match term {
            Print(_) => Walk::Skip,
            Square(x) => Walk::Stop(x),
            _ => Walk::Descend,
        })
    });
    assert_eq!(stopped, Some(&num(3)));
    assert_eq!(names(seen.into_iter()), "Block While Const Print Square");
    assert_eq!(program.walk(|_| Walk::<()>::Descend), None);
}

#[test]
fn borrowed_names_outlive_the_walk() {
    #[variant]
    struct Var(String);

    fn variables<L: Has<Var>>(term: &Fix<L>) -> Vec<&str> {
        term.descendants()
            .filter_map(|term| {
                cases!(match term {
                    Var(name) => Some(name.as_str()),
                    _ => None,
                })
            })
            .collect()
    }
    let term: Fix<cases![Plus, Var]> = inj(Plus(inj(Var("a".into())), inj(Var("b".into()))));
    assert_eq!(variables(&term), ["a", "b"]);
}

#[test]
fn a_fold_matches_the_cases_of_every_sort() {
    let text = program::<Surface>().fold::<String>(|layer| {
        cases!(match layer {
            Const(n) => n.to_string(),
            Plus(a, b) | Times(a, b) => a + &b,
            Square(a) => a + "^2",
            Block(body, value) => format!("{{ {} {value} }}", body.concat()),
            While { test, body } => format!("while {test} {{ {} }}", body.concat()),
            Print(a) => format!("print {a}"),
        })
    });
    assert_eq!(text, "{ while 1 { print 2^2 } 3^2 }");
}

#[test]
fn a_fallible_fold_stops_at_the_first_error() {
    let mut calls = 0;
    let result = program::<Surface>().try_fold(|layer| {
        calls += 1;
        cases!(match layer {
            Square(()) => Err("square"),
            _ => Ok(()),
        })
    });
    assert_eq!((result, calls), (Err("square"), 3));
}

#[test]
fn a_borrowing_fold_gets_the_values_of_the_children() {
    let text = program::<Surface>().fold_ref(|term, children| {
        format!(
            "{}{}",
            &term.case().name()[..1],
            shown(Vec::<String>::from_iter(children).len())
        )
    });
    assert_eq!(text, "B2");
    let order = y::<E2>().fold_ref(|term, children| {
        term.project::<Const>()
            .map_or_else(|| children.flatten().collect(), |Const(n)| vec![*n])
    });
    assert_eq!(order, [3, 1, 2]);
}

#[test]
fn a_rewrite_goes_children_first_and_allocates_nothing_itself() {
    let mut program = program::<Surface>();
    let allocations = allocation_counter::measure(|| {
        program.rewrite(|term| {
            cases!(match term {
                Const(n) => *n += 1,
                _ => {}
            })
        });
    });
    assert_eq!(allocations.count_total, 0);
    program.rewrite(|term| {
        if let Some(Square(inner)) = term.project::<Square>()
            && let Some(&Const(n)) = inner.project::<Const>()
        {
            *term = num(n * n);
        }
    });
    program.rewrite_sort::<Stmt>(|statement| {
        cases!(match statement {
            While { body, .. } => *statement = body.remove(0),
            Print(_) => {}
        })
    });
    assert_eq!(shown(program), "Block([Print(Const(9))], Const(16))");
}

fn grow(seed: u8) -> Fix<Surface> {
    Fix::unfold(seed, |seed| match seed {
        0 => Layer::new(Const(0)),
        1 => Layer::new(Print(0)),
        _ => Layer::new(Block(vec![1], seed - 2)),
    })
}

#[test]
fn an_unfold_grows_terms_of_every_sort() {
    assert_eq!(shown(grow(2)), "Block([Print(Const(0))], Const(0))");
}

#[test]
#[should_panic(expected = "a term of the sort `Expr` is needed, but `Print` has the sort `Stmt`")]
fn an_unfold_refuses_a_case_of_the_wrong_sort() {
    grow(3);
}
