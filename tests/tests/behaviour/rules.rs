//! Rules over a tree.

use variants::prelude::*;
use variants::rules::{Changed, Rules, Step, Stopped, Unchanged};
use variants_tests::arith::*;
use variants_tests::statements::*;

#[language(extends(Surface), annotation = u32)]
struct Lang;

type Term = Fix<Lang>;

fn algebra(term: Term) -> Step<Term> {
    Changed(cases!(match term {
        Plus(Const(0), x) | Plus(x, Const(0)) => x,
        Times(Const(1), x) | Times(x, Const(1)) => x,
        Plus(Const(a), Const(b)) => term!(Const(a + b)),
        Square(x) => term!(Times(x.clone(), x)),
        other => return Unchanged(other.into_inner()),
    }))
}

#[test]
fn one_sweep_applies_a_rule_once_to_each_term_in_its_order() {
    let term = || term!(Square(Plus(Const(0), Const(1))));
    assert_eq!(
        Rules::children_first().apply(term(), algebra).unwrap(),
        Changed(term!(Times(Const(1), Const(1))))
    );
    let sum = || term!(Plus(x(), Const(4)));
    assert_eq!(
        Rules::children_first().apply(sum(), algebra).unwrap(),
        Changed(num(7))
    );
    assert_eq!(
        Rules::parents_first().apply(sum(), algebra).unwrap(),
        Changed(term!(Plus(Const(3), Const(4))))
    );
}

#[test]
fn both_orders_settle_where_no_rule_applies() {
    for rules in [Rules::children_first(), Rules::parents_first()] {
        let term = term!(Plus(Square(Plus(Const(0), Const(1))), x()));
        assert_eq!(
            rules.until_settled().apply(term, algebra).unwrap(),
            Changed(num(4))
        );
    }
}

#[test]
fn a_tree_that_does_not_change_allocates_nothing() {
    let term = || term!(Block(vec![Print(Times(Const(2), Const(3)))], Const(1)));
    let (mut input, mut output) = (Some(term()), None);
    let allocations = allocation_counter::measure(|| {
        output = Rules::children_first()
            .until_settled()
            .apply(input.take().unwrap(), algebra)
            .ok();
    });
    assert_eq!(
        (output, allocations.count_total),
        (Some(Unchanged(term())), 0)
    );
}

#[test]
fn what_a_rule_builds_has_the_annotation_of_what_it_replaces() {
    let term = term!(Square(num::<Lang>(5).annotated(2))).annotated(1);
    let result = Rules::children_first()
        .apply(term, algebra)
        .unwrap()
        .into_inner();
    let lines: Vec<_> = result
        .descendants()
        .map(|term| term.annotation().copied())
        .collect();
    assert_eq!(lines, [Some(1), Some(2), Some(2)]);
}

#[test]
fn a_rule_for_another_sort_is_applied_through_the_rest() {
    let silence = |statement: Fix<Lang, Stmt>| {
        cases!(match statement {
            Print(Square(x)) => Changed(term!(Print(x))),
            other => Unchanged(other.into_inner()),
        })
    };
    let result = Rules::parents_first()
        .for_sort::<Stmt>()
        .apply(program(), silence)
        .unwrap();
    let expected = term!(Block(
        vec![While {
            test: Const(1),
            body: vec![Print(Const(2))]
        }],
        Square(Const(3))
    ));
    assert_eq!(result, Changed(expected));
}

#[test]
fn the_first_failure_stops_the_rules() {
    let mut seen = Vec::new();
    let result = Rules::children_first().try_apply(y::<Lang>(), |term| {
        seen.push(term.case().name());
        if term == num(1) {
            Err("one")
        } else {
            Ok(Unchanged(term))
        }
    });
    assert!(matches!(result, Err(Stopped::Failed("one"))));
    assert_eq!(seen, ["Const", "Const"]);
}

#[test]
fn rules_that_never_settle_give_the_term_back() {
    let swap = |term: Term| {
        cases!(match term {
            Plus(a, b) => Changed(term!(Plus(b, a))),
            other => Unchanged(other.into_inner()),
        })
    };
    let grow = |term: Term| Changed(term!(Plus(term, Const(0))));
    let error = Rules::children_first()
        .until_settled()
        .apply(y(), swap)
        .unwrap_err();
    assert!(error.to_string().contains("100050"), "{error}");
    assert_eq!(error.into_inner().descendants().count(), 5);
    let error = Rules::parents_first()
        .max_rewrites(10)
        .apply(num(7), grow)
        .unwrap_err();
    assert!(
        error
            .into_inner()
            .descendants()
            .any(|term| term.project::<Const>() == Some(&Const(7)))
    );
}
