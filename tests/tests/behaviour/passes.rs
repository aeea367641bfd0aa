//! `#[pass]`.

use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

use crate::shown;

#[variant]
#[derive(Clone, Debug, PartialEq)]
struct Var(&'static str);

#[variant]
#[derive(Clone, Debug, PartialEq)]
struct Let<E>(&'static str, E, E);

#[variant]
#[derive(Clone, Debug, PartialEq)]
struct If<E>(E, E, E);

#[variant]
#[derive(Clone, Debug, PartialEq)]
struct Index(usize);

#[language(Const, Plus, Var, Let, If)]
struct Named;

#[language(extends(Named), add(Index), remove(Var))]
struct Indexed;

fn var(name: &'static str) -> Fix<Named> {
    inj(Var(name))
}

#[test]
fn a_generic_pass_from_another_crate_crosses_sorts_that_it_never_heard_of() {
    let core: Fix<Core> = Desugar.run(program::<Surface>());
    let expected = "Block([While { test: Const(1), body: [Print(Times(Const(2), Const(2)))] }], Times(Const(3), Const(3)))";
    assert_eq!(shown(core), expected);

    let statement: Fix<Core, Stmt> = Desugar.run(inj::<Surface, _>(Print(inj(Square(x())))));
    assert_eq!(statement, inj(Print(inj(Times(x(), x())))));
}

#[test]
fn a_generic_pass_takes_a_source_without_its_case() {
    assert_eq!(Pass::<E1, E2>::run(&mut Desugar, x()), x());
}

#[test]
fn state_scopes_and_failure() {
    #[derive(Default)]
    struct Resolve {
        scope: Vec<&'static str>,
        seen: usize,
    }

    #[pass]
    impl Pass<Named, Indexed, String> for Resolve {
        fn var(&mut self, Var(name): Var) -> Result<Fix<Indexed>, String> {
            self.seen += 1;
            let index = self.scope.iter().rev().position(|bound| *bound == name);
            Ok(inj(Index(index.ok_or(format!("unbound {name}"))?)))
        }

        /// The children's type may be written out.
        fn binding(
            &mut self,
            Let(name, value, body): Let<Fix<Named>>,
        ) -> Result<Fix<Indexed>, String> {
            let value = self.try_run(value)?;
            self.scope.push(name);
            let body = self.try_run(body)?;
            self.scope.pop();
            Ok(inj(Let(name, value, body)))
        }
    }

    let closed = inj(Let(
        "a",
        num(1),
        inj(Let("b", var("a"), inj(Plus(var("a"), var("b"))))),
    ));
    let expected = r#"Let("a", Const(1), Let("b", Index(0), Plus(Index(1), Index(0))))"#;
    assert_eq!(shown(Resolve::default().try_run(closed).unwrap()), expected);

    let mut resolve = Resolve::default();
    let open = inj(Plus(inj(Let("a", var("a"), var("a"))), var("b")));
    assert_eq!(
        (resolve.try_run(open), resolve.seen),
        (Err("unbound a".to_owned()), 1)
    );
}

#[test]
fn a_handler_chooses_whether_to_descend() {
    struct Substitute<'a>(&'a str, &'a Fix<Named>);

    #[pass]
    impl Pass<Named, Named> for Substitute<'_> {
        fn var(&mut self, var: Var) -> Rewrite<Var, Named> {
            if var.0 == self.0 {
                Rewrite::Replace(self.1.clone())
            } else {
                Rewrite::Keep(var)
            }
        }

        fn binding(&mut self, Let(name, value, body): Let) -> Rewrite<Let, Named> {
            let value = self.run(value);
            Rewrite::Keep(Let(
                name,
                value,
                if name == self.0 { body } else { self.run(body) },
            ))
        }

        fn branch(&mut self, If(test, then, otherwise): If) -> Fix<Named> {
            let taken = if self.run(test) == num(0) {
                otherwise
            } else {
                then
            };
            self.run(taken)
        }
    }

    let term = inj(If(
        var("a"),
        var("b"),
        inj(Let("a", var("a"), inj(Plus(var("a"), var("c"))))),
    ));
    let expected = inj(Let("a", num(0), inj(Plus(var("a"), var("c")))));
    assert_eq!(Substitute("a", &num(0)).run(term), expected);
}

#[test]
fn nodes_that_are_carried_or_kept_are_not_allocated_again() {
    struct DropOnes;

    #[pass]
    impl<L: Has<Const> + Has<Times>> Pass<L, L> for DropOnes {
        fn times(&mut self, times: Times) -> Rewrite<Times, L> {
            match self.descend(times) {
                Times(a, b) if a.project::<Const>() == Some(&Const(1)) => Rewrite::Replace(b),
                other => Rewrite::Keep(other),
            }
        }
    }

    let term: Fix<Core> = inj(Block(vec![inj(Print(y()))], inj(Times(num(1), y()))));
    let mut result = None;
    let allocations = allocation_counter::measure(|| result = Some(DropOnes.run(term))).count_total;
    assert_eq!(
        (result, allocations),
        (Some(inj(Block(vec![inj(Print(y()))], y()))), 0)
    );
}

#[test]
fn a_pass_may_target_what_is_left_and_handle_several_sorts() {
    struct Erase;

    #[pass]
    impl<L: Remove<cases![Square, While], Rest: Has<Print>>>
        Pass<L, Minus<L, cases![Square, While]>> for Erase
    {
        fn square(&mut self, Square(x): Square) -> Fix<L::Rest> {
            self.run(x)
        }

        fn repeat(&mut self, While { test, .. }: While) -> Fix<L::Rest, Stmt> {
            inj(Print(self.run(test)))
        }

        #[cfg(any())]
        fn off(&mut self, _: Const) -> Undeclared {}
    }

    assert_eq!(
        shown(Erase.run(program::<Surface>())),
        "Block([Print(Const(1))], Const(3))"
    );
}

#[test]
fn generic_code_names_a_pass_as_a_bound() {
    fn lower<L: Language>(term: Fix<L>) -> i64
    where
        Desugar: Pass<L, E2>,
    {
        eval2(&Desugar.run(term))
    }
    assert_eq!(lower::<Sugared>(inj(Square(x()))), 9);
}
