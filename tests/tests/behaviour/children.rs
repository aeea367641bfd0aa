//! Children are found wherever they are, once each, in field order.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::marker::PhantomData;

use smallvec::SmallVec;
use variants::Container;
use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::{Print, Stmt};

type Named<E> = Vec<(String, E)>;

#[derive(Traverse)]
struct Arm<E> {
    guard: Option<E>,
    body: E,
}

#[derive(Traverse)]
enum Pattern<Name, E> {
    Bind(Name),
    Value(E),
    Any(Vec<Pattern<Name, E>>),
    Not(Box<Self>),
}

#[derive(Traverse)]
struct Branch<'a, #[data] T: Copy, E, S>(&'a T, E, S);

struct ForSmallVec;

impl<T> Container<ForSmallVec> for SmallVec<[T; 2]> {
    type Item = T;
    type Of<U> = SmallVec<[U; 2]>;

    fn try_map<A, B, E>(
        items: Self::Of<A>,
        f: impl FnMut(A) -> Result<B, E>,
    ) -> Result<Self::Of<B>, E> {
        items.into_iter().map(f).collect()
    }

    fn items<'a, A: 'a>(items: &'a Self::Of<A>) -> impl Iterator<Item = &'a A> {
        items.iter()
    }

    fn items_mut<'a, A: 'a>(items: &'a mut Self::Of<A>) -> impl Iterator<Item = &'a mut A> {
        items.iter_mut()
    }
}

/// Not the standard `Vec`: it goes through its items backwards.
mod reversed {
    #[derive(variants::Traverse)]
    pub struct Vec<E> {
        pub last: E,
        pub first: E,
    }
}

#[variant]
struct Everything<E, #[sort(Stmt)] S> {
    optional: Option<Vec<E>>,
    nested: Vec<Vec<E>>,
    boxed: (Box<E>, Box<[E]>),
    array: [Result<E, String>; 2],
    aliased: Named<E>,
    beside_payloads: ((u8, Vec<String>), VecDeque<E>, Option<(bool, bool)>),
    maps: (BTreeMap<u8, E>, HashMap<String, Vec<E>>),
    arms: Vec<Arm<E>>,
    arm_of_lists: Arm<Vec<S>>,
    recursive: Pattern<String, E>,
    two_sorts: Branch<'static, u8, E, S>,
    third_party: Option<SmallVec<[Arm<E>; 2]>>,
    own_vec: reversed::Vec<E>,
    phantom: PhantomData<E>,
}

#[language(Const, Everything, Stmt = [Print])]
struct Nested;

const COUNT: i64 = 22;

fn everything() -> Fix<Nested> {
    let print = |n| inj(Print(num(n)));
    inj(Everything {
        optional: Some(vec![num(1), num(2)]),
        nested: vec![vec![num(3)], vec![], vec![num(4)]],
        boxed: (Box::new(num(5)), Box::new([num(6)])),
        array: [Err("none".into()), Ok(num(7))],
        aliased: vec![("a".into(), num(8))],
        beside_payloads: ((0, vec![]), [num(9)].into(), None),
        maps: (
            [(2, num(11)), (1, num(10))].into(),
            [("k".into(), vec![num(12)])].into(),
        ),
        arms: vec![Arm {
            guard: Some(num(13)),
            body: num(14),
        }],
        arm_of_lists: Arm {
            guard: None,
            body: vec![print(15)],
        },
        recursive: Pattern::Any(vec![
            Pattern::Value(num(16)),
            Pattern::Bind("x".into()),
            Pattern::Not(Box::new(Pattern::Value(num(17)))),
        ]),
        two_sorts: Branch(&0, num(18), print(19)),
        third_party: Some(SmallVec::from_vec(vec![Arm {
            guard: None,
            body: num(20),
        }])),
        own_vec: reversed::Vec {
            first: num(22),
            last: num(21),
        },
        phantom: PhantomData,
    })
}

/// Records each constant, and fails at one of them.
struct Record(Vec<i64>, i64);

#[pass]
impl Pass<Nested, Nested, i64> for Record {
    fn constant(&mut self, Const(n): Const) -> Result<Fix<Nested>, i64> {
        self.0.push(n);
        if n == self.1 { Err(n) } else { Ok(num(-n)) }
    }
}

fn constants(term: &Fix<Nested>) -> Vec<i64> {
    term.descendants()
        .filter_map(|term| Some(term.project::<Const>()?.0))
        .collect()
}

#[test]
fn reading_rewriting_and_translating_see_the_same_children() {
    let expected = Vec::from_iter(1..=COUNT);
    assert_eq!(constants(&everything()), expected);

    let mut seen = Vec::new();
    everything().rewrite(|term| seen.extend(term.project::<Const>().map(|constant| constant.0)));
    assert_eq!(seen, expected);

    let mut record = Record(Vec::new(), 0);
    let negated = record.try_run(everything()).unwrap();
    assert_eq!(record.0, expected);
    assert_eq!(
        constants(&negated),
        Vec::from_iter(expected.iter().map(|n| -n))
    );
}

#[test]
fn nothing_is_visited_after_a_stop_in_any_container() {
    for last in 1..=COUNT {
        let mut record = Record(Vec::new(), last);
        assert_eq!(record.try_run(everything()).err(), Some(last));
        assert_eq!(record.0, Vec::from_iter(1..=last));

        let mut seen = 0;
        everything().walk(|term| {
            seen += i64::from(term.project::<Const>().is_some());
            if seen == last {
                Walk::Stop(())
            } else {
                Walk::Descend
            }
        });
        assert_eq!(seen, last);
    }
}

#[test]
fn a_pass_runs_on_containers_and_helpers() {
    let arms = vec![Arm {
        guard: Some(num::<Nested>(1)),
        body: num(2),
    }];
    let arms = Record(Vec::new(), 0).try_run(arms).unwrap();
    assert_eq!(constants(&arms[0].body), [-2]);
}

#[test]
fn a_case_can_be_a_helper_too() {
    #[variant]
    #[derive(Traverse)]
    struct Method<E>(E);
    #[variant]
    struct Class<E>(Vec<Method<E>>);

    let term: Fix<cases![Const, Method, Class]> = inj(Class(vec![Method(inj(Method(num(1))))]));
    assert_eq!(term.descendants().count(), 3);
}

#[test]
fn fields_of_one_type_keep_their_own_children() {
    #[variant]
    struct Twice<E>(Named<E>, Vec<E>, Named<E>, Vec<E>);
    type Both = cases![Const, Twice];

    struct Digits;
    #[pass]
    impl Pass<Both, Const> for Digits {
        fn twice(&mut self, twice: Twice) -> Fix<Const> {
            let Twice(a, b, c, d) = self.descend(twice);
            let digits = [&a[0].1, &b[0], &c[0].1, &d[0]];
            num((digits.iter()).fold(0, |n, digit| 10 * n + digit.project::<Const>().unwrap().0))
        }
    }

    let named = |n| vec![(String::new(), num(n))];
    let mut term: Fix<Both> = inj(Twice(named(1), vec![num(2)], named(3), vec![num(4)]));
    term.rewrite(|term| {
        if let Some(Const(n)) = term.project_mut::<Const>() {
            *n += 1;
        }
    });
    let read = term
        .children()
        .map(|child| child.project::<Const>().unwrap().0);
    assert_eq!(Vec::from_iter(read), [2, 3, 4, 5]);
    assert_eq!(Digits.run(term), num(2345));
}

#[test]
fn children_are_found_among_many_parameters_of_a_helper() {
    #[derive(Traverse)]
    struct Dozen<A, B, C, D, E, F, G, H, I, J, K, L>(A, B, C, D, E, F, G, H, I, J, K, L);
    type Mixed<X, Y> = Dozen<u8, u8, X, u8, u8, u8, u8, u8, u8, u8, u8, Y>;
    fn mixed<X, Y>(x: X, y: Y) -> Mixed<X, Y> {
        Dozen(0, 0, x, 0, 0, 0, 0, 0, 0, 0, 0, y)
    }

    #[variant]
    struct Holder<E>(Mixed<u8, Vec<Mixed<E, (u8, Arm<E>)>>>, Mixed<E, u8>);
    #[language(Const, Holder)]
    struct Wide;

    struct Seen(Vec<i64>);
    #[pass]
    impl Pass<Wide, Wide> for Seen {
        fn constant(&mut self, Const(n): Const) -> Fix<Wide> {
            self.0.push(n);
            num(n)
        }
    }

    let arm = Arm {
        guard: Some(num(2)),
        body: num(3),
    };
    let inner = vec![mixed(num(1), (0, arm))];
    let term: Fix<Wide> = inj(Holder(mixed(0, inner), mixed(num(4), 0)));
    assert_eq!(term.children().count(), 4);

    let mut seen = Seen(Vec::new());
    seen.run(mixed(term, mixed(0_u8, num::<Wide>(5))));
    assert_eq!(seen.0, [1, 2, 3, 4, 5]);
}

#[test]
fn bare_children_keep_their_places_among_payloads() {
    #[variant]
    #[derive(Debug)]
    struct Mixed<E, #[sort(Stmt)] S> {
        before: u8,
        first: E,
        between: String,
        second: S,
        third: E,
    }
    #[language(Const, Plus, Mixed, Stmt = [Print])]
    struct Source;
    #[language(extends(Source), remove(Plus))]
    struct Target;

    struct Number(i64);
    #[pass]
    impl Pass<Source, Target> for Number {
        fn plus(&mut self, _: Plus) -> Fix<Target> {
            self.0 += 1;
            num(self.0)
        }
    }

    let sum = || inj(Plus(num(0), num(0)));
    let term: Fix<Source> = inj(Mixed {
        before: 7,
        first: sum(),
        between: "x".into(),
        second: inj(Print(sum())),
        third: sum(),
    });
    assert_eq!(
        crate::shown(Number(0).run(term)),
        r#"Mixed { before: 7, first: Const(1), between: "x", second: Print(Const(2)), third: Const(3) }"#
    );
}
