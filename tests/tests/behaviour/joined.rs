//! Passes that are written apart and run in one traversal.

use variants::passes::join;
use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::*;

#[variant]
#[derive(Clone, Debug, PartialEq)]
struct Neg<E>(E);

#[variant]
#[derive(Clone, Debug, PartialEq)]
struct Half<E>(E);

#[language(extends(Core), annotation = u32)]
struct Last;

#[language(extends(Last), add(Half))]
struct Third;

#[language(extends(Third), add(Neg))]
struct Second;

#[language(extends(Second), add(Square))]
struct First;

#[derive(Default)]
struct Negations(usize);

#[pass(join)]
impl<L, M: Has<Times> + Has<Const>> Pass<L, M> for Negations {
    fn neg(&mut self, Neg(x): Neg) -> Fix<M> {
        self.0 += 1;
        term!(Times(Const(-1), self.run(x)))
    }
}

/// Refuses half of the literal 3.
#[derive(Default)]
struct Halves(usize);

#[pass(join)]
impl<L: Has<Const>, M: Has<Plus> + Has<Const>> Pass<L, M, &'static str> for Halves {
    fn half(&mut self, Half(x): Half) -> Result<Fix<M>, &'static str> {
        self.0 += 1;
        if x.project::<Const>() == Some(&Const(3)) {
            return Err("odd");
        }
        Ok(term!(Plus(self.try_run(x)?, Const(2))))
    }
}

fn random(rng: &mut fastrand::Rng, depth: u32) -> Fix<First> {
    let (choice, line) = (if depth == 0 { 0 } else { rng.u8(0..7) }, rng.u32(..));
    let leaf = rng.i64(0..20);
    let mut child = || random(rng, depth - 1);
    let term = match choice {
        0 => num(leaf),
        1 => inj(Neg(child())),
        2 => inj(Half(child())),
        3 => inj(Square(child())),
        4 => inj(Block(
            vec![inj(Print(child())).annotated(line / 2)],
            child(),
        )),
        _ => inj(Plus(child(), child())),
    };
    term.annotated(line)
}

fn described(term: Fix<Last>) -> (Vec<Option<u32>>, Fix<Last>) {
    (
        term.descendants()
            .map(|term| term.annotation().copied())
            .collect(),
        term,
    )
}

#[test]
fn joined_passes_give_what_they_give_in_turn() {
    let mut failures = 0;
    for seed in 0..300 {
        let term = random(&mut fastrand::Rng::with_seed(seed), 4);
        let second: Fix<Second> = JoinedDesugar.run(term.clone());
        let third: Fix<Third> = Negations::default().run(second);
        let in_turn = Halves::default().try_run(third).map(described);
        failures += usize::from(in_turn.is_err());

        let joined =
            join!(JoinedDesugar, Negations::default(), Halves::default()).try_run(term.clone());
        let reversed = join!(Halves::default(), Negations::default(), JoinedDesugar).try_run(term);
        assert_eq!(
            [joined.map(described), reversed.map(described)],
            [in_turn.clone(), in_turn],
            "seed {seed}"
        );
    }
    assert!((1..150).contains(&failures), "{failures}");
}

#[test]
fn each_pass_keeps_its_own_state() {
    let (mut negations, mut halves) = (Negations::default(), Halves::default());
    let term: Fix<Second> = term!(Neg(Half(Neg(Const(1)))));
    let lowered: Fix<Last> = join!(&mut negations, &mut halves).try_run(term).unwrap();
    assert_eq!(
        (negations.0, halves.0, lowered.descendants().count()),
        (2, 1, 7)
    );
}

#[test]
fn a_failure_below_a_handler_that_cannot_fail_ends_that_handler() {
    struct After(usize);

    #[pass(join)]
    impl<L, M> Pass<L, M> for After {
        fn neg(&mut self, Neg(x): Neg) -> Fix<M> {
            let x = self.run(x);
            self.0 += 1;
            x
        }
    }

    let (mut after, term): (_, Fix<Second>) = (
        After(0),
        term!(Plus(Neg(Const(1)), Neg(Neg(Half(Const(3)))))),
    );
    let result: Result<Fix<Last>, _> = join!(&mut after, Halves::default()).try_run(term);
    assert_eq!((result, after.0), (Err("odd"), 1));
}

#[test]
fn hooks_contexts_and_splices_belong_to_their_own_pass() {
    #[derive(Default)]
    struct Count(usize);
    struct Repeat;
    struct Signs;

    #[pass(join)]
    impl<L, M> Pass<L, M> for Count {
        #[enter]
        fn statement(&mut self, _: &Fix<L, Stmt>) {
            self.0 += 1;
        }
    }

    #[pass(join)]
    impl<L, M: Has<Print> + Cloneable> Pass<L, M> for Repeat {
        fn print(&mut self, Print(x): Print) -> Vec<Fix<M, Stmt>> {
            let x = self.run(x);
            vec![inj(Print(x.clone())), inj(Print(x))]
        }
    }

    #[pass(join)]
    impl<L, M: Has<Const>> Pass<L, M> for Signs {
        fn neg(&mut self, Neg(x): Neg, #[context] is_negated: bool) -> Fix<M> {
            self.run_with(x, !is_negated)
        }

        fn constant(&mut self, Const(n): Const, #[context] is_negated: bool) -> Fix<M> {
            num(if is_negated { -n } else { n })
        }
    }

    let mut count = Count::default();
    let term: Fix<Second> = term!(Block(vec![Print(Neg(Const(1)))], Neg(Neg(Const(2)))));
    let lowered: Fix<Third> = join!(&mut count, Repeat, Signs).run(term);
    assert_eq!(
        (lowered, count.0),
        (
            term!(Block(vec![Print(Const(-1)), Print(Const(-1))], Const(2))),
            1
        )
    );
}

#[test]
fn a_pass_between_known_languages_may_leave_cases_to_the_others() {
    struct Unwrap;

    #[pass(join)]
    impl Pass<Second, Last> for Unwrap {
        fn half(&mut self, Half(x): Half) -> Fix<Last> {
            self.run(x)
        }
    }

    let lowered = join!(Unwrap, Negations::default()).run(term!(Half(Neg(Const(2)))));
    assert_eq!(lowered, term!(Times(Const(-1), Const(2))));
}
