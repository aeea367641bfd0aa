//! A million levels on a 2 MiB thread. CI runs these in release too.

mod mirrors;

use std::cell::Cell;
use std::cmp::Ordering;
use std::hash::{BuildHasher, RandomState};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use variants::Layer;
use variants::prelude::*;
use variants::rules::{Rules, Step};
use variants_tests::arith::*;
use variants_tests::statements::*;

const LEVELS: usize = 1_000_000;

thread_local! {
    static ALIVE: Cell<isize> = const { Cell::new(0) };
}

#[variant]
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Counted(usize);

fn counted<L: Has<Counted>>(level: usize) -> Fix<L> {
    ALIVE.set(ALIVE.get() + 1);
    inj(Counted(level))
}

impl Clone for Counted {
    fn clone(&self) -> Self {
        ALIVE.set(ALIVE.get() + 1);
        Self(self.0)
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        ALIVE.set(ALIVE.get() - 1);
    }
}

#[language(Counted, Plus, Block, Stmt = [Print], annotation = u8)]
struct Deep;

#[language(extends(Deep), add(Square))]
struct Wider;

type Grow = fn(Fix<Deep>, Fix<Deep>) -> Fix<Deep>;

const LEFT: Grow = |spine, leaf| inj(Plus(spine, leaf));
const RIGHT: Grow = |spine, leaf| inj(Plus(leaf, spine));
const THROUGH_A_VEC: Grow = |spine, leaf| inj(Block(vec![inj(Print(spine))], leaf));

fn spine(grow: Grow) -> Fix<Deep> {
    (1..LEVELS).fold(counted(0), |spine, level| grow(spine, counted(level)))
}

/// Afterwards, every payload must have been dropped exactly once.
fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(|| {
        test();
        assert_eq!(ALIVE.get(), 0);
    });
    thread.unwrap().join().unwrap();
}

fn leaves<L: Has<Counted>>(term: &Fix<L>) -> usize {
    term.descendants()
        .filter(|term| term.project::<Counted>().is_some())
        .count()
}

fn standard_traits(grow: Grow) {
    let term = spine(grow);
    let copy = term.clone();
    assert!(term == copy);
    assert_eq!(
        (term.cmp(&copy), term.partial_cmp(&copy)),
        (Ordering::Equal, Some(Ordering::Equal))
    );
    let hasher = RandomState::new();
    assert_eq!(hasher.hash_one(&term), hasher.hash_one(&copy));
    assert_eq!(format!("{term:?}").matches("Counted").count(), LEVELS);
}

fn traversals(grow: Grow) {
    let mut term = spine(grow).embed::<Wider>().narrow::<Deep>().unwrap();
    let nodes = term.descendants().count();
    let (mut walked, mut rewritten) = (0, 0);
    term.walk(|_| {
        walked += 1;
        Walk::<()>::Descend
    });
    term.rewrite(|term| rewritten += usize::from(term.project::<Counted>().is_some()));
    assert_eq!((walked, rewritten), (nodes, LEVELS));
    assert_eq!(term.fold_ref(|_, sizes| 1 + sizes.sum::<usize>()), nodes);
    let mut folded = 0;
    term.map_annotations(u16::from)
        .strip_annotations()
        .fold(|_| folded += 1);
    assert_eq!(folded, nodes);
}

/// Recurses through a handler for `Plus`, and carries `Block` and `Print`.
struct StopAt(usize, fn() -> Result<Fix<Wider>, ()>);

#[pass]
impl Pass<Deep, Wider, ()> for StopAt {
    fn plus(&mut self, plus: Plus) -> Result<Fix<Wider>, ()> {
        Ok(inj(self.try_descend(plus)?))
    }

    fn leaf(&mut self, leaf: Counted) -> Result<Fix<Wider>, ()> {
        if leaf.0 == self.0 {
            self.1()
        } else {
            Ok(inj(leaf))
        }
    }
}

fn passes(grow: Grow) {
    assert_eq!(
        leaves(&StopAt(LEVELS, || Err(())).try_run(spine(grow)).unwrap()),
        LEVELS
    );
    assert!(StopAt(LEVELS / 2, || Err(())).try_run(spine(grow)).is_err());
    let mut panicking = StopAt(LEVELS / 2, || resume_unwind(Box::new(())));
    assert!(catch_unwind(AssertUnwindSafe(|| panicking.try_run(spine(grow)))).is_err());
}

macro_rules! every_shape {
    ($($test:ident)*) => {$(
        mod $test {
            #[test]
            fn leaning_left() {
                super::on_small_stack(|| super::$test(super::LEFT));
            }

            #[test]
            fn leaning_right() {
                super::on_small_stack(|| super::$test(super::RIGHT));
            }

            #[test]
            fn through_a_vec() {
                super::on_small_stack(|| super::$test(super::THROUGH_A_VEC));
            }
        }
    )*};
}

every_shape!(standard_traits traversals passes);

#[test]
fn a_row_an_unfold_and_the_users_own_recursion() {
    fn depth(term: &Fix<Sugared>) -> usize {
        with_stack(|| {
            cases!(match term {
                Plus(a, _) => 1 + depth(a),
                _ => 0,
            })
        })
    }
    on_small_stack(|| {
        let term: Fix<Sugared> = Fix::unfold(LEVELS, |n| {
            if n == 0 {
                Layer::new(Const(0))
            } else {
                Layer::new(Plus(n - 1, 0))
            }
        });
        assert_eq!(depth(&term), LEVELS);
        assert!(desugar(term).narrow::<Plus>().is_err());
    });
}

#[test]
fn a_handler_may_build_a_deep_term() {
    struct Grown;

    #[pass]
    impl Pass<Deep, Deep> for Grown {
        fn leaf(&mut self, _: Counted) -> Fix<Deep> {
            spine(LEFT)
        }
    }

    on_small_stack(|| {
        let term = Grown.run(counted(0).annotated(7));
        assert!(term.descendants().all(|term| term.annotation() == Some(&7)));
    });
}

#[test]
fn a_language_with_a_large_case_is_safe_at_any_depth() {
    #[variant]
    #[derive(Clone, PartialEq)]
    struct Table([u32; 10_000]);

    #[language(Const, Square, Table)]
    struct Large;

    #[language(extends(Large), add(Plus))]
    struct Larger;

    struct Carry;

    #[pass]
    impl Pass<Large, Larger> for Carry {}

    on_small_stack(|| {
        let term: Fix<Large> = (0..2000).fold(num(0), |term, _| inj(Square(term)));
        assert!(Carry.run(term.clone()) == term.embed());
    });
}

#[test]
fn rules_hooks_splices_and_joined_passes_are_safe_at_any_depth() {
    struct Repeat(usize);

    #[pass(join)]
    impl<L, M: Has<Print> + Has<Counted>> Pass<L, M> for Repeat {
        #[enter]
        fn count(&mut self, _: &Fix<L>) {
            self.0 += 1;
        }

        fn print(&mut self, Print(x): Print, #[context] _: bool) -> Vec<Fix<M, Stmt>> {
            vec![inj(Print(self.run_with(x, true))), inj(Print(counted(0)))]
        }
    }

    struct Nothing;

    #[pass(join)]
    impl<L, M> Pass<L, M> for Nothing {}

    on_small_stack(|| {
        let spine = (1..LEVELS / 10).fold(counted(0), |spine, level| {
            THROUGH_A_VEC(spine, counted(level))
        });
        let mut repeat = Repeat(0);
        let term: Fix<Deep> = variants::passes::join!(&mut repeat, Nothing).run(spine);
        assert_eq!(repeat.0, 2 * (LEVELS / 10) - 1);
        let last = Rules::children_first().until_settled().apply(term, |term| {
            cases!(match term {
                Block(_, last) => Step::Changed(last),
                other => Step::Unchanged(other.into_inner()),
            })
        });
        assert_eq!(last.unwrap().into_inner(), counted(LEVELS / 10 - 1));
    });
}
