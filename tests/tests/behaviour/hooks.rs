//! Passes that change annotations, give context to children, and watch every node of a sort.

use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

#[language(extends(Surface), annotation = u32)]
struct Lined;

#[language(extends(Surface), annotation = (u32, i64))]
struct Valued;

fn annotations<L: Language>(term: &Fix<L>) -> Vec<Option<L::Annotation>> {
    term.descendants()
        .map(|term| term.annotation().cloned())
        .collect()
}

#[test]
fn a_pass_with_a_handler_for_every_case_changes_the_annotation_by_itself() {
    type Source = Annotated<E1, u32>;
    type Target = Annotated<E1, (u32, i64)>;
    struct Evaluate;

    #[pass]
    impl Pass<Source, Target> for Evaluate {
        fn constant(&mut self, Const(n): Const, line: Option<&u32>) -> Fix<Target> {
            num(n).annotated((*line.unwrap(), n))
        }

        fn plus(&mut self, plus: Plus, line: Option<&u32>) -> Fix<Target> {
            let Plus(a, b) = self.descend(plus);
            let sum = a.annotation().unwrap().1 + b.annotation().unwrap().1;
            inj(Plus(a, b)).annotated((*line.unwrap(), sum))
        }
    }

    let term = inj(Plus(num(5).annotated(2), num(6).annotated(3))).annotated(1);
    assert_eq!(
        annotations(&Evaluate.run(term)),
        [Some((1, 11)), Some((2, 5)), Some((3, 6))]
    );
}

#[test]
#[should_panic = "the handler for `Const` built a node without an annotation"]
fn a_node_never_comes_out_unannotated_in_silence() {
    struct Forget;

    #[pass]
    impl Pass<Annotated<Const, u8>, Annotated<Const, char>> for Forget {
        fn constant(&mut self, Const(n): Const) -> Fix<Annotated<Const, char>> {
            num(n)
        }
    }

    Forget.run(num(1).annotated(1));
}

#[test]
fn annotate_converts_what_is_carried_or_built_in_every_sort() {
    struct Mark;

    #[pass]
    impl<
        L: Language<Annotation = u32>,
        M: Has<Times> + Has<Const> + Language<Annotation = (u32, i64)>,
    > Pass<L, M> for Mark
    {
        #[annotate]
        fn unknown(&mut self, line: Option<&u32>) -> (u32, i64) {
            (line.copied().unwrap_or(0), -1)
        }

        fn square(&mut self, Square(x): Square) -> Fix<M> {
            inj(Times(self.run(x), num(2).annotated((9, 2))))
        }
    }

    let print = term!(Print(term!(Square(Const(1))).annotated(3))).annotated(2);
    let term: Fix<Lined> = inj(Block(vec![print], num(0).annotated(4))).annotated(1);
    let marked: Fix<Valued> = Mark.run(term);
    assert_eq!(
        annotations(&marked),
        [(1, -1), (2, -1), (3, -1), (0, -1), (9, 2), (4, -1)].map(Some)
    );
}

#[test]
fn context_reaches_one_child_and_no_grandchild() {
    struct Tail;

    #[pass]
    impl<L, M: Has<Block> + Has<Const>> Pass<L, M> for Tail {
        fn block(&mut self, Block(statements, last): Block, #[context] is_tail: bool) -> Fix<M> {
            inj(Block(self.run(statements), self.run_with(last, is_tail)))
        }

        fn constant(&mut self, _: Const, #[context] is_tail: bool) -> Fix<M> {
            num(is_tail.into())
        }
    }

    let run = |term: Fix<Surface>| -> Fix<Surface> { Tail.run_with(term, true) };
    assert_eq!(
        run(term!(Block(vec![Print(Const(7))], Block(vec![], Const(7))))),
        term!(Block(vec![Print(Const(0))], Block(vec![], Const(1))))
    );
    assert_eq!(
        run(term!(Block(vec![], Square(Const(7))))),
        term!(Block(vec![], Square(Const(0))))
    );
}

#[test]
fn enter_and_leave_see_each_node_of_their_sort_whether_handled_or_carried() {
    struct Trace(Vec<String>);

    #[pass]
    impl Pass<Lined, Lined> for Trace {
        #[enter]
        fn enter(&mut self, statement: &Fix<Lined, Stmt>) {
            self.0.push(format!(
                "{} {:?}",
                statement.case().name(),
                statement.annotation()
            ));
        }

        #[leave]
        fn leave(&mut self, statement: &Fix<Lined, Stmt>) {
            self.0.push(format!("/{:?}", statement.annotation()));
        }

        fn print(&mut self, print: Print) -> Fix<Lined, Stmt> {
            inj(self.descend(print))
        }
    }

    let body = vec![term!(Print(Const(1))).annotated(2)];
    let mut trace = Trace(Vec::new());
    trace.run(term!(Block(
        vec![term!(While { test: x(), body }).annotated(1)],
        x()
    )));
    assert_eq!(
        trace.0,
        ["While Some(1)", "Print Some(2)", "/Some(2)", "/Some(1)"]
    );
}

#[test]
fn leave_may_change_a_node_and_a_hook_may_fail() {
    struct Heights;

    #[pass]
    impl<L: Language<Annotation = u32>> Pass<L, L, &'static str> for Heights {
        #[leave]
        fn measure(&mut self, term: &mut Fix<L>) -> Result<(), &'static str> {
            let height = 1 + term
                .children()
                .filter_map(|child| child.annotation().copied())
                .max()
                .unwrap_or(0);
            *term.annotation_mut() = Some(height);
            if height > 3 { Err("too tall") } else { Ok(()) }
        }
    }

    assert_eq!(
        annotations(&Heights.try_run(y::<Lined>()).unwrap()),
        [3, 1, 2, 1, 1].map(Some)
    );
    assert_eq!(
        Heights.try_run(inj::<Lined, _>(Square(y()))),
        Err("too tall")
    );
}

#[test]
fn built_nodes_get_the_annotation_under_keep_and_below_an_annotated_top() {
    struct Wrap;

    #[pass]
    impl Pass<Lined, Lined> for Wrap {
        fn square(&mut self, Square(x): Square) -> Rewrite<Square, Lined> {
            Rewrite::Keep(Square(term!(Plus(self.run(x), Const(0)))))
        }

        fn times(&mut self, Times(a, _): Times) -> Fix<Lined> {
            term!(Square(Square(self.run(a)))).annotated(7)
        }
    }

    let leaf = || num(1).annotated(1);
    assert_eq!(
        annotations(&Wrap.run(inj(Square(leaf())).annotated(9))),
        [9, 9, 1, 9].map(Some)
    );
    assert_eq!(
        annotations(&Wrap.run(inj(Times(leaf(), leaf())).annotated(9))),
        [7, 9, 1].map(Some)
    );
}

#[test]
fn a_carried_node_without_an_annotation_does_not_gain_one() {
    let term: Fix<Lined> = inj(Square(x())).annotated(9);
    let lowered: Fix<Lined> = Desugar.run(term);
    assert_eq!(
        annotations(&lowered),
        [Some(9), None, None, None, None, None, None]
    );
}
