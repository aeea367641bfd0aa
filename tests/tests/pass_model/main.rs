//! Passes against a plain model of what the guide says that they do, on seeded random trees.

mod model;
mod passes;
mod terms;

use std::panic::{AssertUnwindSafe, catch_unwind};

use variants::passes::{Hoisted, join};
use variants::prelude::*;

use self::model::{Model, Node, Passes};
use self::passes::{All, Annotate, Check, Lower, Name};
use self::terms::*;

/// Each node of the result, or the failure.
type Outcome = Result<Vec<String>, ()>;
type Program<L> = Vec<Fix<L, Stmt>>;
type Run = fn(Program<Source>) -> Outcome;

fn shown<L: Has<Const, Annotation: Annotation>>(result: Result<Program<L>, ()>) -> Outcome {
    // Whatever panics from here on is not in a pass.
    FUSE.set(None);
    result.map(|terms| listed(&terms))
}

fn name<M: Language>() -> Name<M> {
    Name(Hoisted::default())
}

fn all<M: Language>() -> All<M> {
    All(Hoisted::default())
}

fn combinations() -> Vec<(Passes, Run)> {
    let with = |names: &str| Passes {
        lower: names.contains("lower"),
        name: names.contains("name"),
        check: names.contains("check"),
        annotates: names.contains("annotate"),
        are_one: names.contains("as one"),
    };
    vec![
        (with("lower"), |it| shown::<Lowered>(Ok(Lower.run(it)))),
        (with("name"), |it| shown::<Source>(name().try_run(it))),
        (with("check"), |it| shown::<Source>(Check.try_run(it))),
        (with("lower name"), |it| {
            shown::<Lowered>(join!(Lower, name()).try_run(it))
        }),
        (with("check lower"), |it| {
            shown::<Source>(join!(Check, &mut Lower).try_run(it))
        }),
        (with("name check lower"), |it| {
            shown::<Lowered>(join!(name(), Check, Lower).try_run(it))
        }),
        (with("lower annotate"), |it| {
            shown::<Typed>(Ok(join!(Lower, Annotate).run(it)))
        }),
        (with("annotate lower check name"), |it| {
            shown::<Typed>(join!(Annotate, Lower, Check, name()).try_run(it))
        }),
        (with("lower name check, as one"), |it| {
            shown::<Source>(all().try_run(it))
        }),
        (with("lower name check, as one"), |it| {
            shown::<Lowered>(all().try_run(it))
        }),
        (with("lower name check annotate, as one"), |it| {
            shown::<Typed>(all().try_run(it))
        }),
    ]
}

fn program(seed: u64, depth: u8) -> Vec<Node> {
    let rng = &mut fastrand::Rng::with_seed(seed);
    (0..2).map(|_| model::random(rng, true, depth)).collect()
}

fn expected(passes: Passes, program: &[Node]) -> (Outcome, Vec<String>) {
    let mut model = Model {
        passes,
        ..Model::default()
    };
    let outcome = model
        .run(|model| model.list(program.to_vec(), None))
        .map(|nodes| {
            let mut list = Vec::new();
            nodes.iter().for_each(|node| node.listed(&mut list));
            list
        });
    (outcome, model.log)
}

#[test]
fn the_tree_the_annotations_and_the_order_of_calls_are_those_of_the_model() {
    let (mut failures, mut recoveries, mut merges) = (0, 0, 0);
    for (number, (passes, run)) in combinations().into_iter().enumerate() {
        for seed in 0..400 {
            let program = program(seed, 5);
            let outcome = run(program.iter().map(statement).collect());
            let log = LOG.take();
            let has = |event: &str| log.iter().any(|it| it.starts_with(event));
            failures += usize::from(outcome.is_err());
            recoveries += usize::from(outcome.is_ok() && has("handle Bad"));
            merges += usize::from(has("merge 3"));
            let place = format!("combination {number}, seed {seed}: {program:?}");
            assert_eq!((outcome, log), expected(passes, &program), "{place}");
            assert_eq!(ALIVE.get(), 0, "{place}");
        }
    }
    assert!(
        failures > 100 && recoveries > 100 && merges > 100,
        "{failures} {recoveries} {merges}"
    );
}

/// Panics at each step in turn, and counts the steps and those at which something leaks.
fn leaks(seeds: std::ops::Range<u64>) -> (usize, Vec<String>) {
    let (mut steps, mut leaks) = (0, Vec::new());
    for (number, (passes, run)) in combinations().into_iter().enumerate() {
        for seed in seeds.clone() {
            let program = program(seed, 3);
            let (_, whole_log) = expected(passes, &program);
            for step in 0.. {
                let mut has_panicked = false;
                let memory = allocation_counter::measure(|| {
                    let terms = program.iter().map(statement).collect();
                    FUSE.set(Some(step));
                    has_panicked = catch_unwind(AssertUnwindSafe(|| run(terms))).is_err();
                    assert!(whole_log.starts_with(&LOG.take()));
                });
                if (ALIVE.take(), memory.count_current) != (0, 0) {
                    leaks.push(format!("combination {number}, seed {seed}, step {step}"));
                }
                if !has_panicked {
                    break;
                }
                steps += 1;
            }
        }
    }
    (steps, leaks)
}

#[test]
fn a_panic_in_a_handler_a_hook_or_a_clone_leaks_nothing() {
    let (steps, leaks) = leaks(0..12);
    assert!(
        steps > 1000 && leaks.is_empty(),
        "of {steps} steps: {leaks:#?}"
    );
}

#[test]
fn a_panic_in_a_destructor_leaks_nothing() {
    DROPS_BURN.set(true);
    let (steps, leaks) = leaks(0..12);
    assert!(
        steps > 1000 && leaks.is_empty(),
        "{} of {steps} steps: {:#?}",
        leaks.len(),
        &leaks[..leaks.len().min(8)]
    );
}
