//! The terms, type equations and refusals of "Variations on Variants", in its order.

use variants::prelude::*;
use variants::{Empty, Layer, Values};
use variants_tests::arith::*;

use crate::{holds, same, shown};

#[variant]
struct A;
#[variant]
struct B;
#[variant]
struct C;
#[variant]
struct D;

type Sum<F, G> = Coproduct<F, G>;

#[test]
fn a_constant_is_one_expression_in_every_language() {
    assert_eq!(shown(inj::<E1, _>(Const(1))), "Const(1)");
    assert_eq!(shown(inj::<E1Flipped, _>(Const(1))), "Const(1)");
    assert_eq!(shown(inj::<E2, _>(Const(1))), "Const(1)");
}

#[test]
fn membership_and_its_negation() {
    assert!(!holds!(A: Lacks<A>));
    assert!(!holds!(Sum<A, B>: Lacks<B>));
    assert!(!holds!(Sum<A, A>: Lacks<A>));
    assert!(holds!(A: Lacks<B>));
    assert!(holds!(Sum<A, B>: Lacks<D>));
    assert!(holds!(Sum<A, B>: Lacks<Sum<C, D>>));
    assert!(!holds!(Sum<A, B>: Lacks<Sum<C, B>>));
}

#[test]
fn injection_is_reflexive_and_takes_any_nesting() {
    assert!(holds!(A: Has<A>));
    assert!(holds!(Sum<A, B>: Has<A>));
    assert!(holds!(Sum<Sum<A, B>, C>: Has<B>));
    assert!(holds!(Sum<A, Sum<B, C>>: Has<Sum<C, A>>));
    assert!(!holds!(Sum<A, B>: Has<D>));
    assert!(!holds!(Empty: Has<A>));
}

#[test]
fn a_repeated_case_cannot_be_injected_or_subtracted() {
    assert!(!holds!(Sum<A, A>: Has<A>));
    assert!(!holds!(Sum<A, Sum<A, A>>: Has<A>));
    assert!(!holds!(Sum<Sum<B, A>, Sum<C, Sum<D, A>>>: Has<A>));
    assert!(!holds!(Sum<A, A>: Remove<A>));
    assert!(!holds!(Sum<A, Sum<B, A>>: Remove<A>));
    assert!(!holds!(Sum<A, B>: Remove<Sum<A, A>>));
    assert!(!holds!(A: Within<Sum<A, A>>));
}

#[test]
fn x_fits_every_language_and_y_only_those_with_products() {
    assert_eq!(
        [
            eval1(&x::<E1>()),
            eval1(&x::<E1Flipped>()),
            eval2(&x::<E2>())
        ],
        [3; 3]
    );
    assert_eq!(
        [eval2(&y::<E2>()), eval2(&y::<Sum<Times, E1Flipped>>())],
        [9; 2]
    );
    assert!(!holds!(E1: Has<Times>) && !holds!(E1Flipped: Has<Times>));
    assert!(!holds!(E2: Within<cases![Const, Plus]>));
}

#[test]
fn subtraction_keeps_the_shape() {
    same::<Minus<Sum<A, B>, A>, B>();
    same::<Minus<Sum<A, B>, B>, A>();
    same::<Minus<Sum<Sum<A, B>, C>, B>, Sum<A, C>>();
    same::<Minus<Sum<A, Sum<B, C>>, C>, Sum<A, B>>();
    same::<Minus<E1, Const>, Plus>();
    same::<Minus<E1Flipped, Const>, Plus>();
    assert!(!holds!(Sum<A, B>: Remove<D>));
}

#[test]
fn removing_the_last_case_leaves_the_empty_row() {
    same::<Minus<A, A>, cases![]>();
    assert!(Minus::<Sum<A, B>, Sum<B, A>>::cases().is_empty());
}

#[test]
fn desugaring_removes_squares_and_keeps_the_rest() {
    let core: Fix<E2> = desugar::<Sum<Square, E2>>(inj(Square(x())));
    assert_eq!(core, inj(Times(x(), x())));
}

#[test]
fn rows_inject_into_rows() {
    assert!(holds!(Sum<A, C>: Within<Sum<A, Sum<B, C>>>));
    assert!(holds!(Sum<A, B>: Within<Sum<B, A>>));
    let layer = Layer::<Sum<A, C>, Values<()>>::new(C).embed::<Sum<A, Sum<B, C>>>();
    assert!(cases!(match layer {
        C => true,
        A | B => false,
    }));
}

#[test]
fn rows_subtract_from_rows() {
    same::<Minus<Sum<Sum<A, B>, C>, Sum<A, C>>, B>();
    assert!(!holds!(Sum<A, B>: Remove<Sum<A, C>>));
}

#[test]
fn the_type_of_a_pass_states_its_effect_and_its_needs() {
    // (Core :<: (e :-: Tuple)) => Fix e -> Fix (e :-: Tuple)
    fn pass<L: Remove<Square>>(term: Fix<L>) -> Fix<Minus<L, Square>>
    where
        E1: Within<Minus<L, Square>>,
    {
        cases!(match term {
            Square(_) => x::<E1>().embed(),
            rest => Fix::new(rest.map(pass)),
        })
    }
    assert_eq!(pass::<Sugared>(inj(Square(y()))), x());
}

#[test]
fn projection() {
    assert_eq!(num::<E2>(1).project::<Const>(), Some(&Const(1)));
    assert_eq!(num::<E2>(1).project::<Times>(), None);
}

#[test]
fn the_ambiguous_term_is_defaulted() {
    assert_eq!(eval1!(&x()), 3);
}

#[test]
fn the_order_of_cases_does_not_matter() {
    same::<cases![A, B, C], cases![C, A, B]>();
    assert!(holds!(cases![cases![A, B], C]: Within<cases![B, cases![C, A]]>));
}
