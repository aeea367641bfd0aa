//! The paper's `?`. Two of the three handlers come from another crate.

use variants::handlers::{Handler, cases, cases_or, on, on_row, owned};
use variants::prelude::*;
use variants_tests::arith::*;

fn eval_product<E>(Times(a, b): &Times<E>, eval: &dyn Fn(&E) -> i64) -> i64 {
    eval(a) * eval(b)
}

#[test]
fn eval1_in_either_order_on_either_nesting() {
    assert_eq!(cases(on(eval_const).or(on(eval_sum)))(&x::<E1>()), 3);
    assert_eq!(cases(on(eval_const).or(on(eval_sum)))(&x::<E1Flipped>()), 3);
    assert_eq!(cases(on(eval_sum).or(on(eval_const)))(&x::<E1>()), 3);
}

#[test]
fn eval2_in_either_grouping() {
    let eval2 = cases(on(eval_product).or(on(eval_sum).or(on(eval_const))));
    let eval2_prime = cases(on(eval_const).or(on(eval_sum)).or(on(eval_product)));
    assert_eq!(
        [eval2(&y::<E2>()), eval2(&x()), eval2_prime(&y::<E2>())],
        [9, 3, 9]
    );
}

#[test]
fn a_handler_for_a_row_joins_one_for_a_case() {
    let sums = on_row::<E1, _, i64>(|layer, eval| {
        cases!(match layer {
            Const(n) => *n,
            Plus(a, b) => eval(a) + eval(b),
        })
    });
    assert_eq!(cases(on(eval_product).or(sums))(&y::<E2>()), 9);
}

#[test]
fn desugar_sqr_with_a_default() {
    let square =
        owned::on(|Square(x): Square<Fix<Sugared>>, recur| inj(Times(recur(x.clone()), recur(x))));
    let desugar = owned::cases_or(square, |rest, recur| Fix::<E2>::new(rest.map(recur)));
    assert_eq!(
        desugar(inj(Plus(inj(Square(x())), y()))),
        inj(Plus(inj(Times(x(), x())), y()))
    );
}

#[test]
fn the_default_sees_only_the_other_cases() {
    let eval = cases_or(on(eval_sum), |rest, _| {
        cases!(match rest {
            Const(n) => 10 * n,
        })
    });
    assert_eq!(eval(&x::<E1>()), 30);
}

#[test]
fn another_crate_adds_a_case_and_an_operation() {
    #[variant]
    struct Neg<E>(E);

    fn show<L: Within<cases![E1, Neg]>>(term: &Fix<L>) -> String {
        cases!(match term {
            Const(n) => n.to_string(),
            Plus(a, b) => format!("({} + {})", show(a), show(b)),
            Neg(a) => format!("-{}", show(a)),
        })
    }

    let term: Fix<cases![E1, Neg]> = inj(Neg(x()));
    let eval_neg = on(|Neg(a): &Neg<_>, eval| -> i64 { -eval(a) });
    assert_eq!(
        cases(on(eval_const).or(eval_neg).or(on(eval_sum)))(&term),
        -3
    );
    assert_eq!([show(&term), show(&x::<E1>())], ["-(1 + 2)", "(1 + 2)"]);
}
