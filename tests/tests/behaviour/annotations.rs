//! Values on every node.

use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

use crate::same;

#[language(extends(Surface), annotation = u32)]
struct Spanned;

#[language(extends(Spanned), remove(Square))]
struct SpannedCore;

/// `(1 + 2)^2 + 3`, annotated 1 to 6, parents first.
fn term<L: Language<Annotation = u32> + Has<Const> + Has<Plus> + Has<Square>>() -> Fix<L> {
    let sum = inj(Plus(num(1).annotated(4), num(2).annotated(5))).annotated(3);
    inj(Plus(inj(Square(sum)).annotated(2), num(3).annotated(6))).annotated(1)
}

fn annotations<L: Language<Annotation = u32>>(term: &Fix<L>) -> Vec<u32> {
    term.descendants()
        .map(|term| term.annotation().map_or(0, |n| *n))
        .collect()
}

#[test]
fn carried_nodes_keep_theirs_and_built_nodes_get_that_of_the_one_replaced() {
    let named: Fix<SpannedCore> = Desugar.run(term::<Spanned>());
    let row: Fix<Annotated<E2, u32>> = Desugar.run(term::<Annotated<Sugared, u32>>());
    assert_eq!(annotations(&named), [1, 2, 3, 4, 5, 3, 4, 5, 6]);
    assert_eq!(annotations(&row), annotations(&named));
    assert_eq!(eval2(&row), 12);
}

#[test]
fn every_node_that_a_handler_builds_gets_it_unless_given_another() {
    struct Expand(Vec<u32>);

    #[pass]
    impl Pass<Spanned, SpannedCore> for Expand {
        fn square(&mut self, _: Square, span: Option<&u32>) -> Fix<SpannedCore> {
            self.0.extend(span);
            inj(Block(vec![inj(Print(x()))], num(0).annotated(99)))
        }
    }

    let mut expand = Expand(Vec::new());
    assert_eq!(annotations(&expand.run(term())), [1, 2, 2, 2, 2, 2, 99, 6]);
    assert_eq!(expand.0, [2]);
}

#[test]
fn a_match_written_without_them_keeps_those_of_carried_nodes() {
    assert_eq!(
        annotations(&desugar(term::<Annotated<Sugared, u32>>())),
        [1, 0, 3, 4, 5, 3, 4, 5, 6]
    );
    assert_eq!(
        annotations(&desugar(term::<Spanned>())),
        [1, 0, 3, 4, 5, 3, 4, 5, 6]
    );
}

#[test]
fn they_can_be_set_mapped_and_stripped() {
    let mut term = term::<Spanned>();
    *term.annotation_mut() = Some(7);
    let mapped = term.clone().map_annotations(|n| n * 10);
    assert_eq!(annotations(&mapped), [70, 20, 30, 40, 50, 60]);
    assert_eq!(
        annotations(&mapped.embed::<Spanned>()),
        [70, 20, 30, 40, 50, 60]
    );
    assert_eq!(
        annotations(&term.clone().strip_annotations().embed::<Spanned>()),
        [0; 6]
    );
    assert_eq!(
        annotations(&term.embed::<Surface>().embed::<Spanned>()),
        [0; 6]
    );
    same::<<SpannedCore as Language>::Annotation, u32>();
}

#[test]
fn an_extension_may_drop_them() {
    #[language(extends(Spanned), annotation = variants::NoAnnotation)]
    struct Plain;

    assert_eq!(
        term::<Spanned>().embed::<Plain>().to_string(),
        term::<Spanned>().strip_annotations().to_string()
    );
}

#[test]
fn comparison_ignores_them_and_the_tree_shows_them() {
    let annotated: Fix<Spanned> = inj(Square(num(1).annotated(7)));
    assert_eq!(annotated, inj(Square(num(1))));
    assert_eq!(annotated.to_string(), "Square(_)\n  Const(1) @ 7");
}
