//! Seeded properties of random terms.

use std::hash::{BuildHasher, RandomState};

use variants::prelude::*;
use variants_tests::arith::*;

type Left = Coproduct<Coproduct<Coproduct<Square, Times>, Plus>, Const>;
type Balanced = Coproduct<Coproduct<Times, Const>, Coproduct<Square, Plus>>;

#[language(Times, Square, Const, Plus)]
struct Named;

/// A term, and its value worked out without the library.
fn random<L>(rng: &mut fastrand::Rng, depth: u32) -> (Fix<L>, i64)
where
    L: Has<Const> + Has<Plus> + Has<Times> + Has<Square>,
{
    let choice = if depth == 0 { 0 } else { rng.u8(0..6) };
    if choice == 0 {
        let n = rng.i64(-3..4);
        return (num(n), n);
    }
    let ((a, m), (b, n)) = (random(rng, depth - 1), random(rng, depth - 1));
    match choice {
        1 => (inj(Square(a)), m.wrapping_mul(m)),
        2 | 3 => (inj(Plus(a, b)), m.wrapping_add(n)),
        _ => (inj(Times(a, b)), m.wrapping_mul(n)),
    }
}

fn term<L: Has<Const> + Has<Plus> + Has<Times> + Has<Square>>(seed: u64) -> (Fix<L>, i64) {
    random(&mut fastrand::Rng::with_seed(seed), 5)
}

fn eval<L: Within<Named>>(term: &Fix<L>) -> i64 {
    cases!(match term {
        Const(n) => *n,
        Plus(a, b) => eval(a).wrapping_add(eval(b)),
        Times(a, b) => eval(a).wrapping_mul(eval(b)),
        Square(a) => eval(a).wrapping_pow(2),
    })
}

#[test]
fn evaluation_agrees_across_nestings() {
    for seed in 0..300 {
        let (right, value) = term::<Sugared>(seed);
        let values = [
            eval(&right),
            eval(&term::<Left>(seed).0),
            eval(&term::<Balanced>(seed).0),
            eval(&term::<Named>(seed).0),
        ];
        assert_eq!(values, [value; 4], "seed {seed}");
        assert_eq!(
            right.embed::<Left>().embed::<Named>(),
            term(seed).0,
            "seed {seed}"
        );
    }
}

#[test]
fn desugaring_preserves_value() {
    for seed in 0..300 {
        let (sugared, value) = term::<Balanced>(seed);
        let by_pass: Fix<E2> = Desugar.run(sugared.clone());
        assert_eq!(eval2(&by_pass), value, "seed {seed}");
        assert_eq!(desugar(sugared).embed(), by_pass, "seed {seed}");
        assert_eq!(
            desugar(term::<Named>(seed).0).embed(),
            by_pass,
            "seed {seed}"
        );
    }
}

#[test]
fn no_standard_trait_reveals_the_nesting() {
    let hasher = RandomState::new();
    macro_rules! observe {
        ($language:ty, $seed:expr) => {{
            let (a, b) = (term::<$language>($seed).0, term::<$language>($seed + 1).0);
            let json = serde_json::to_string(&a).unwrap();
            (
                format!("{a:?} {a:#?} {a}"),
                a.cmp(&b),
                a.partial_cmp(&b),
                a == b,
                hasher.hash_one(&a),
                json,
            )
        }};
    }
    for seed in 0..100 {
        let expected = observe!(Sugared, seed);
        assert_eq!(observe!(Left, seed), expected, "seed {seed}");
        assert_eq!(observe!(Named, seed), expected, "seed {seed}");
    }
}
