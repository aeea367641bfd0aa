//! `#[default_cases]`, and the default of a match.

use std::any::type_name;

use variants::prelude::*;
use variants_tests::arith::{self, *};
use variants_tests::statements::Core;

#[default_cases(L = E1)]
fn language<L: Language>(_: &Fix<L>) -> &'static str {
    type_name::<L>()
}

mod inner {
    use super::*;

    #[default_cases(L = Coproduct<Square, G>)]
    pub(super) fn unsquare<L: Remove<Square, Rest = G>, G>(term: Fix<L>) -> Fix<G>
    where
        G: Has<Times>,
        Fix<G>: Clone,
    {
        desugar(term)
    }
}

#[test]
fn it_applies_when_nothing_else_does() {
    assert_eq!(language!(&x()), type_name::<E1>());
}

#[test]
fn it_never_overrides_inference() {
    fn generic<L: Language>(term: &Fix<L>) -> &'static str {
        language!(term)
    }

    assert_eq!(language!(&x::<E1Flipped>()), type_name::<E1Flipped>());
    assert_eq!(generic(&x::<E2>()), type_name::<E2>());
    let later = x();
    assert_eq!(language!(&later), type_name::<Core>());
    let _: Fix<Core> = later;
}

#[test]
fn it_holds_across_crates_under_any_path_or_name() {
    use variants_tests::arith::eval2 as renamed;

    assert_eq!(
        [eval1!(&x()), arith::eval1!(&x()), renamed!(&y())],
        [3, 3, 9]
    );
}

#[test]
fn it_holds_through_a_pipeline() {
    assert_eq!(eval2!(&desugar!(x())), 3);
    assert_eq!(eval2!(&desugar!(inj(Square(y())))), 81);
    assert_eq!(eval2!(&inner::unsquare!(inj(Square(y())))), 81);
}

#[test]
fn any_signature_may_have_defaults() {
    #[default_cases(A = E1, B = E2)]
    fn both<'a, A: Language, B: Language, const N: usize>(
        (a, _): (&'a Fix<A>, [u8; N]),
        b: &Fix<B>,
        label: impl Into<String>,
    ) -> (&'a Fix<A>, String) {
        (
            a,
            format!("{} {} {N}", label.into(), b.descendants().count()),
        )
    }

    assert_eq!(both!((&x(), [0; 2]), &y(), "nodes",).1, "nodes 5 2");
}

#[test]
fn a_match_defaults_to_its_arms() {
    let term = x();
    let chosen = language(&term);
    assert!(cases!(match term {
        Times(..) | Const(_) => false,
        Plus(..) => true,
    }));
    assert_eq!(chosen, type_name::<cases![Const, Plus, Times]>());
}

#[test]
fn a_match_does_not_override_a_later_annotation() {
    let (row, named) = (x(), x());
    assert!(cases!(match &row {
        Times(..) | Const(_) => false,
        Plus(..) => true,
    }));
    assert!(cases!(match &named {
        Plus(..) => true,
        _ => false,
    }));
    let _: (Fix<E1Flipped>, Fix<Core>) = (row, named);
}
