//! Passes that turn a statement into none or several, or put statements before one.

use variants::passes::Hoisted;
use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

#[variant(sort = Stmt)]
#[derive(Debug, PartialEq)]
struct Sequence<#[sort(Stmt)] S>(Vec<S>);

#[variant(sort = Stmt)]
#[derive(Debug, PartialEq)]
struct PrintAll<E>(Vec<E>);

#[derive(Debug, PartialEq, Traverse)]
struct Arm<S> {
    body: Vec<S>,
}

#[variant(sort = Stmt)]
#[derive(Debug, PartialEq)]
struct Switch<#[sort(Stmt)] S>(Vec<Arm<S>>, Option<S>);

#[language(extends(Surface), add(Stmt = [Sequence, Switch]), annotation = u32)]
struct Plain;

#[language(extends(Plain), add(Stmt = [PrintAll]))]
struct Sugar;

fn print<L: Has<Print> + Has<Const>>(n: i64) -> Fix<L, Stmt> {
    term!(Print(Const(n)))
}

fn all(numbers: &[i64]) -> Fix<Sugar, Stmt> {
    inj(PrintAll(numbers.iter().copied().map(num).collect()))
}

struct Split;

#[pass]
impl<L, M: Has<Print> + Has<Sequence>> Pass<L, M> for Split {
    fn print_all(&mut self, PrintAll(values): PrintAll) -> Vec<Fix<M, Stmt>> {
        self.run(values)
            .into_iter()
            .map(|value| inj(Print(value)))
            .collect()
    }

    #[merge]
    fn sequence(&mut self, statements: Vec<Fix<M, Stmt>>) -> Fix<M, Stmt> {
        inj(Sequence(statements))
    }
}

#[test]
fn statements_are_spliced_into_whatever_list_held_them() {
    let arms = vec![Arm {
        body: vec![all(&[4, 5])],
    }];
    let term: Fix<Sugar> = term!(Block(
        vec![all(&[1, 2]), all(&[]), print(3), Switch(arms, None)],
        x()
    ));
    let arms = vec![Arm {
        body: vec![print(4), print(5)],
    }];
    let expected: Fix<Plain> = term!(Block(
        vec![print(1), print(2), print(3), Switch(arms, None)],
        x()
    ));
    assert_eq!(Split.run(term), expected);
}

#[test]
fn merge_is_called_only_where_one_is_needed_and_there_is_not_one() {
    let run = |numbers: &[i64]| -> Fix<Plain, Stmt> {
        Split.run(inj(Switch(vec![], Some(all(numbers)))))
    };
    assert_eq!(run(&[]), term!(Switch(vec![], Some(Sequence(vec![])))));
    assert_eq!(run(&[1]), term!(Switch(vec![], Some(print(1)))));
    assert_eq!(
        run(&[1, 2]),
        term!(Switch(vec![], Some(Sequence(vec![print(1), print(2)]))))
    );
}

#[test]
fn each_new_statement_has_the_annotation_of_the_old() {
    let split: Fix<Plain, Stmt> = Split.run(all(&[1, 2]).annotated(7));
    let statements = split
        .descendants()
        .filter(|term| term.case().sort() == "Stmt");
    assert_eq!(
        statements
            .map(|term| term.annotation().copied())
            .collect::<Vec<_>>(),
        [Some(7); 3]
    );
}

#[test]
fn a_language_with_statements_only_in_lists_needs_no_merge() {
    struct Mute;

    #[pass]
    impl Pass<Surface, Surface> for Mute {
        fn print(&mut self, _: Print) -> Vec<Fix<Surface, Stmt>> {
            Vec::new()
        }
    }

    assert_eq!(
        Mute.run(program()),
        term!(Block(
            vec![While {
                test: Const(1),
                body: vec![]
            }],
            Square(Const(3))
        ))
    );
}

/// Prints the operand of each square before its statement, and leaves 0.
struct Trace<M: Language>(Hoisted<M, Stmt>);

#[pass]
impl<L, M: Has<Print> + Has<Const> + Has<Sequence>> Pass<L, M, &'static str> for Trace<M> {
    #[hoist]
    fn before(&mut self) -> &mut Hoisted<M, Stmt> {
        &mut self.0
    }

    #[merge]
    fn sequence(&mut self, statements: Vec<Fix<M, Stmt>>) -> Fix<M, Stmt> {
        inj(Sequence(statements))
    }

    fn square(&mut self, Square(x): Square) -> Result<Fix<M>, &'static str> {
        let x = self.try_run(x)?;
        self.0.push(inj(Print(x)));
        Ok(num(0))
    }

    fn times(&mut self, _: Times) -> Result<Fix<M>, &'static str> {
        Err("a product")
    }
}

#[test]
fn hoisted_statements_go_before_the_nearest_statement_in_order() {
    let body = vec![term!(Print(Plus(
        Square(Square(Const(2))),
        Square(Const(3))
    )))];
    let statements: Vec<Fix<Plain, Stmt>> = vec![term!(While {
        test: Square(Const(1)),
        body
    })];
    let body = vec![
        print(2),
        print(0),
        print(3),
        term!(Print(Plus(Const(0), Const(0)))),
    ];
    let expected: Vec<Fix<Plain, Stmt>> = vec![
        print(1),
        term!(While {
            test: Const(0),
            body
        }),
    ];
    assert_eq!(Trace(Hoisted::default()).try_run(statements), Ok(expected));
}

#[test]
fn a_hoisted_statement_has_the_annotation_of_the_node_that_it_came_from() {
    let statement: Fix<Plain, Stmt> =
        inj(Print(inj(Square(num(1).annotated(3))).annotated(2))).annotated(1);
    let traced: Fix<Plain, Stmt> = Trace(Hoisted::default()).try_run(statement).unwrap();
    let lines: Vec<_> = traced
        .descendants()
        .map(|term| (term.case().name(), *term.annotation().unwrap()))
        .collect();
    assert_eq!(
        lines,
        [
            ("Sequence", 1),
            ("Print", 2),
            ("Const", 3),
            ("Print", 1),
            ("Const", 2)
        ]
    );
}

#[test]
fn a_run_that_fails_leaves_nothing_for_the_next() {
    let mut trace = Trace::<Plain>(Hoisted::default());
    let failing: Fix<Plain, Stmt> = term!(Print(Plus(Square(Const(1)), y())));
    assert_eq!(trace.try_run(failing), Err("a product"));
    assert_eq!(
        (trace.0.mark(), trace.try_run(print::<Plain>(1))),
        (0, Ok(print(1)))
    );
}

#[test]
fn what_no_statement_holds_is_left_for_the_caller() {
    let mut trace = Trace::<Plain>(Hoisted::default());
    let square: Fix<Plain> = term!(Square(Const(2)));
    assert_eq!(trace.try_run(square), Ok(num(0)));
    assert_eq!(trace.0.take_since(0), [print(2)]);
}
