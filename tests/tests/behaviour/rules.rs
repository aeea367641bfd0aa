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

#[test]
fn rules_take_whatever_holds_terms() {
    #[derive(Debug, PartialEq, Traverse)]
    struct File<E, S> {
        name: String,
        values: Vec<E>,
        main: Option<S>,
    }

    let file = |value: fn() -> Term| File::<_, Fix<Lang, Stmt>> {
        name: "main".into(),
        values: vec![value()],
        main: Some(inj(Print(value()))),
    };
    let rules = Rules::children_first().until_settled();
    assert_eq!(
        rules.apply(file(x), algebra).unwrap(),
        Changed(file(|| num(3)))
    );
    assert_eq!(
        rules.apply((1_u8, vec![x()]), algebra).unwrap(),
        Changed((1, vec![num(3)]))
    );
    let named = rules.apply::<Lang, Stmt>(inj(Print(x())), algebra);
    assert_eq!(named.unwrap(), Changed(inj(Print(num(3)))));
}

#[test]
fn a_node_that_is_built_again_and_declined_keeps_its_annotation() {
    let step = Rules::children_first().apply(x::<Lang>().annotated(30), |term| {
        Unchanged(cases!(match term {
            Plus(a, b) => term!(Plus(a, b)),
            other => other.into_inner(),
        }))
    });
    let step = step.unwrap();
    assert_eq!(
        (step.is_changed(), step.into_inner().annotation()),
        (false, Some(&30))
    );
}

#[test]
fn declined_nodes_allocate_nothing_for_annotations_that_own_memory() {
    let leaf = |n| num(n).annotated(format!("note {n}"));
    let mut tree: Option<Fix<Annotated<E1, String>>> =
        (0..1000).map(leaf).reduce(|a, b| inj(Plus(a, b)));
    let memory = allocation_counter::measure(|| {
        tree = Rules::children_first()
            .apply(tree.take().unwrap(), Unchanged)
            .ok()
            .map(Step::into_inner);
    });
    assert!(tree.is_some() && memory.count_total < 5, "{memory:?}");
}

#[test]
fn a_loop_that_copies_its_operand_stops_by_the_size_of_the_tree() {
    /// So large that few of them fit in the default limit.
    #[variant]
    #[derive(Clone)]
    struct Wide(#[expect(dead_code, reason = "it only takes space")] [u8; 4096]);

    let double = |term: Fix<cases![Plus, Square, Wide]>| {
        cases!(match term {
            Square(x) => Changed(term!(Square(Plus(x.clone(), x)))),
            other => Unchanged(other.into_inner()),
        })
    };
    let rules = Rules::children_first().until_settled();
    let error = rules
        .apply(term!(Square(Wide([0; 4096]))), double)
        .err()
        .unwrap();
    assert!(error.to_string().contains("max_growth"), "{error}");
    assert!(error.into_inner().descendants().count() < 200_000);
}

#[test]
fn rules_that_take_quadratic_work_are_not_cut_short() {
    let sum = |count| (1..count).fold(num(0), |all, n| term!(Plus(all, Const(n))));
    let rules = Rules::children_first().until_settled();
    let pushed = rules.apply(inj(Square(sum(1100))), |term: Fix<Sugared>| {
        cases!(match term {
            Square(Plus(a, b)) => Changed(term!(Times(Square(a), Square(b)))),
            other => Unchanged(other.into_inner()),
        })
    });
    assert!(
        pushed
            .unwrap()
            .into_inner()
            .descendants()
            .all(|it| it.project::<Plus>().is_none())
    );

    let reassociated = rules.apply(sum(1000), |term| {
        cases!(match term {
            Plus(Plus(a, b), c) => Changed(term!(Plus(a, Plus(b, c)))),
            other => Unchanged(other.into_inner()),
        })
    });
    let to_the_right = (0..999).rfold(num(999), |all, n| term!(Plus(Const(n), all)));
    assert!(reassociated.unwrap() == Changed(to_the_right));
}
