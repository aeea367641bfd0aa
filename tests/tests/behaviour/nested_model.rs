//! Nested patterns against native ones, on plain enums whose children are references.

use std::cell::RefCell;

use variants::prelude::*;
use variants_tests::arith::{self, Sugared};

mod plain {
    #[derive(Clone, Copy, Debug)]
    pub enum Model {
        Const(i64),
        Plus(&'static Model, &'static Model),
        Times(&'static Model, &'static Model),
        Square(&'static Model),
    }
}

fn random(rng: &mut fastrand::Rng, depth: u32) -> (Fix<Sugared>, &'static plain::Model) {
    use plain::Model;

    let choice = if depth == 0 { 0 } else { rng.u8(0..5) };
    let (term, model) = if choice < 2 {
        let n = rng.i64(0..4);
        (inj(arith::Const(n)), Model::Const(n))
    } else {
        let ((a, m), (b, n)) = (random(rng, depth - 1), random(rng, depth - 1));
        match choice {
            2 => (inj(arith::Square(a)), Model::Square(m)),
            3 => (inj(arith::Plus(a, b)), Model::Plus(m, n)),
            _ => (inj(arith::Times(a, b)), Model::Times(m, n)),
        }
    };
    (term, Box::leak(Box::new(model)))
}

/// The arm that was taken with what it bound, and what each guard saw.
macro_rules! outcome {
    ($match:ident $subject:expr) => {{
        let guards = RefCell::new(Vec::new());
        let guard = |seen: String| {
            guards.borrow_mut().push(seen.clone());
            seen.contains(['1', '3'])
        };
        let taken = $match!(match $subject {
            Square(Square(x)) => format!("0 {x:?}"),
            Plus(Const(0), x) | Plus(x, Const(0)) => format!("1 {x:?}"),
            Times(Const(n), x) | Times(x, Const(n)) if guard(format!("{n}")) =>
                format!("2 {n} {x:?}"),
            Plus(Square(x) | Times(x, _), y @ Const(1..=2)) => format!("3 {x:?} {y:?}"),
            Times(Plus(a, Const(n @ (1 | 2))), Square(_) | Plus(..)) if guard(format!("{a:?}")) =>
                format!("4 {n}"),
            Square(Plus(Const(_) | Square(_), Const(_) | Times(..))) if guard("2".into()) =>
                "5".into(),
            Square(Times(_, b)) => format!("6 {b:?}"),
            Const(2) => "7".into(),
            Plus(a, _) => format!("8 {a:?}"),
            _ => "9".to_owned(),
        });
        (taken, guards.into_inner())
    }};
}

macro_rules! native {
    ($match:expr) => {
        $match
    };
}

#[test]
fn the_same_arm_binds_the_same_values_after_the_same_guards() {
    let mut taken = std::collections::BTreeSet::new();
    for seed in 0..3000 {
        let (mut term, model) = random(&mut fastrand::Rng::with_seed(seed), 3);
        let expected = {
            use plain::Model::*;
            outcome!(native model)
        };
        use arith::{Const, Plus, Square, Times};
        assert_eq!(outcome!(cases & term), expected, "{term:?}");
        assert_eq!(outcome!(cases &mut term), expected, "{term:?}");
        assert_eq!(outcome!(cases term), expected, "{model:?}");
        taken.extend(expected.0.chars().next());
    }
    assert_eq!(String::from_iter(taken), "012346789");
}
