//! Constants, slices and tuples in `cases!`, and which cases are left for a `Rest`.
#![deny(warnings)]

use variants::prelude::*;
use variants_tests::arith::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Op {
    Add,
    Sub,
    Mul,
}

#[variant]
#[derive(Debug, PartialEq)]
struct True;

#[variant]
#[derive(Debug, PartialEq)]
struct False;

#[variant]
#[derive(Debug, PartialEq)]
struct If<E>(E, E, E);

#[variant]
#[derive(Debug, PartialEq)]
struct Prim<E>(Op, Vec<E>);

#[variant]
#[derive(Debug, PartialEq)]
enum Unary<E> {
    Neg(E),
    Not(E),
}

#[language(Const, True, False, If, Prim, Unary)]
struct Lang;

type Term = Fix<Lang>;

/// The names of the cases that the type of a `Rest` still has.
fn left<T, C: Language>(_: &variants::Rest<T, C>) -> Vec<&'static str> {
    let removed = crate::names::<C>();
    Vec::from_iter(
        crate::names::<Lang>()
            .into_iter()
            .filter(|it| !removed.contains(it)),
    )
}

#[test]
fn named_constants_match_on_a_borrowed_term() {
    const ZERO: i64 = 0;
    #[expect(non_upper_case_globals, reason = "such a name looks like a binding")]
    const one: i64 = 1;

    #[allow(non_upper_case_globals, reason = "such a name looks like a binding")]
    let describe = |term: Term| {
        cases!(match &term {
            Const(ZERO) => "zero",
            Const(i64::MAX) => "largest",
            Unary::Neg(Const(i64::MIN)) => "overflow",
            Unary::Neg(Const(one)) => "minus one",
            _ => "other",
        })
    };
    let negated = |n| term!(Unary::Neg(Const(n)));
    assert_eq!(
        [
            num(0),
            num(i64::MAX),
            negated(i64::MIN),
            negated(1),
            negated(2)
        ]
        .map(describe),
        ["zero", "largest", "overflow", "minus one", "other"]
    );
}

#[test]
fn a_slice_pattern_moves_out_of_a_list() {
    let fold = |term: Term| {
        cases!(match term {
            Prim(Op::Add, [Const(a), Const(b)]) => num(a + b),
            Prim(Op::Mul, [Const(1), x]) => x,
            Prim(op, [first, between @ .., Const(0)]) if between.len() > 1 => {
                inj(Prim(op, between.into_iter().chain([first]).collect()))
            }
            other => other.into_inner(),
        })
    };
    let prim =
        |op, numbers: &[i64]| -> Term { inj(Prim(op, numbers.iter().copied().map(num).collect())) };
    assert_eq!(
        [
            prim(Op::Add, &[1, 2]),
            prim(Op::Mul, &[1, 5]),
            prim(Op::Sub, &[1, 2, 3, 0]),
            prim(Op::Sub, &[1, 2, 0])
        ]
        .map(fold),
        [
            num(3),
            num(5),
            prim(Op::Sub, &[2, 3, 1]),
            prim(Op::Sub, &[1, 2, 0])
        ]
    );
}

#[test]
fn a_tuple_of_terms_is_matched_at_once() {
    fn may_agree<L: Has<True> + Has<Unary>>(a: &Fix<L>, b: &Fix<L>) -> bool {
        cases!(match (a, b) {
            (True, _) | (_, True) => true,
            (Unary::Neg(a), Unary::Neg(b)) => may_agree(a, b),
            _ => false,
        })
    }
    let negated = |x: Term| -> Term { term!(Unary::Neg(x)) };
    assert!(
        may_agree(&negated(num(1)), &negated(inj(True))) && !may_agree(&negated(num(1)), &num(1))
    );

    let add = |op: Op, a: Term, b: Term| {
        cases!(match (op, a, b) {
            (Op::Add, Const(0), x) | (Op::Add | Op::Sub, x, Const(0)) => x,
            (op, a, b) => inj(Prim(op, vec![a, b])),
        })
    };
    assert_eq!(add(Op::Sub, num(3), num(0)), num(3));
    assert_eq!(
        add(Op::Sub, num(0), num(3)),
        term!(Prim(Op::Sub, vec![Const(0), Const(3)]))
    );
}

#[test]
fn a_table_of_rules_may_be_empty() {
    fn copy(term: Term) -> Term {
        cases!(match term {
            rest => Fix::new(rest.map(copy)),
        })
    }
    let same: Term = cases!(match copy(term!(Unary::Not(True))) {
        #[cfg(any())]
        True => inj(False),
        other => other.into_inner(),
    });
    assert_eq!(same, term!(Unary::Not(True)));
}

#[test]
fn peephole_rules_leave_their_case_to_the_rest() {
    fn fold(term: Term) -> Term {
        cases!(match term {
            If(True, a, _) => fold(a),
            If(False, _, b) => fold(b),
            Prim(Op::Add, _) => num(0),
            Unary::Neg(x) => fold(x),
            Const(1..=9) => num(1),
            rest => Fix::new(rest.map(fold)),
        })
    }
    let term = term!(If(
        Prim(Op::Mul, vec![Prim(Op::Add, vec![]), Const(10)]),
        If(True, Unary::Neg(Const(5)), Const(2)),
        If(False, Const(3), Unary::Not(True))
    ));
    let folded = term!(If(
        Prim(Op::Mul, vec![Const(0), Const(10)]),
        Const(1),
        Unary::Not(True)
    ));
    assert_eq!(fold(term), folded);
}

#[test]
fn a_rest_lacks_exactly_the_cases_that_are_covered() {
    use Op::*;
    const ZERO: i64 = 0;
    const ONE: i64 = 1;

    let covered = cases!(match &inj::<Lang, _>(True) {
        Prim(Add, _) | Prim(Sub | Mul, _) | Unary::Neg(_) | Unary::Not(_) | Const(..0 | 0..) =>
            vec![],
        If(True | False, ..) => vec![],
        rest => left(&rest),
    });
    assert_eq!(covered, ["False", "If", "True"]);

    let in_part = cases!(match &inj::<Lang, _>(True) {
        Prim(Add, _) | Prim(Sub, _) | Prim(Mul, []) | Unary::Neg(_) | Const(ZERO | ONE) | False =>
            vec![],
        rest => left(&rest),
    });
    assert_eq!(in_part, ["Const", "If", "Prim", "True", "Unary"]);
}
