//! What is reported when features of passes meet. `tests/pass_model` covers what works.

use variants::passes::{Hoisted, join};
use variants::prelude::*;

use self::syntax::{Item, Lang, Stmt, expr::*, item::*, stmt::*};

#[ast(Lang, annotation = u32)]
mod syntax {
    #[sort]
    #[derive(Clone, Debug, PartialEq)]
    pub enum Expr {
        Temp,
        Call,
        Pair(Box<Expr>, Box<Expr>),
    }

    #[sort]
    #[derive(Clone, Debug, PartialEq)]
    pub enum Stmt {
        Nop,
        Bad,
        Bind(Expr),
        Group(Vec<Stmt>),
        Loop(Box<Stmt>),
        Attempt(Box<Stmt>),
    }

    #[sort]
    #[derive(Clone, Debug, PartialEq)]
    pub enum Item {
        Global(Expr),
    }
}

#[derive(Default)]
struct NameCalls(Hoisted<Lang, Stmt>);

#[pass]
impl Pass<Lang, Lang> for NameCalls {
    #[hoist]
    fn before(&mut self) -> &mut Hoisted<Lang, Stmt> {
        &mut self.0
    }

    #[merge]
    fn group(&mut self, terms: Vec<Fix<Lang, Stmt>>) -> Fix<Lang, Stmt> {
        self.0.push(inj(Nop));
        inj(Group(terms))
    }

    fn call(&mut self, call: Call) -> Fix<Lang> {
        self.0.push(term!(Bind(inj(call))));
        inj(Temp)
    }
}

#[test]
#[should_panic = "1 hoisted term(s) were never placed, because no `Stmt` was around them"]
fn a_hoist_that_is_never_placed_is_reported() {
    let _: Fix<Lang, Item> = NameCalls::default().run(term!(Global(Call)));
}

#[test]
#[should_panic = "a `#[merge]` method has hoisted a term, and then another"]
fn a_merge_that_always_hoists_is_reported() {
    NameCalls::default().run(term!(Loop(Bind(Call))));
}

struct Nothing;

#[pass(join)]
impl<L, M> Pass<L, M> for Nothing {}

/// Hides its children from the check that `cargo build` makes.
struct Swap(u8);

impl Swap {
    fn swapped(&mut self, a: &Fix<Lang>, b: &Fix<Lang>) -> Fix<Lang> {
        self.0 += 1;
        inj(Pair(self.run(b.clone()), self.run(a.clone())))
    }
}

#[pass(join)]
impl Pass<Lang, Lang> for Swap {
    fn pair(&mut self, Pair(a, b): Pair) -> Fix<Lang> {
        self.swapped(&a, &b)
    }
}

#[test]
#[should_panic = "Swap` is joined to other passes, but an ordinary method"]
fn running_a_joined_pass_alone_from_inside_is_reported() {
    assert_eq!(
        Swap(0).run(term!(Pair(Call, Temp))),
        term!(Pair(Temp, Call))
    );
    let _: Fix<Lang> = join!(Nothing, Swap(0)).run(term!(Pair(Call, Temp)));
}

#[test]
#[should_panic = "has run it or a copy alone"]
fn running_a_second_instance_of_a_joined_pass_is_reported() {
    struct Scoped(u8);

    #[pass(join)]
    impl Pass<Lang, Lang> for Scoped {
        fn pair(&mut self, pair: Pair) -> Fix<Lang> {
            inj(Scoped(self.0 + 1).descend(pair))
        }
    }

    let _: Fix<Lang> = join!(Nothing, Scoped(0)).run(term!(Pair(Call, Temp)));
}

#[test]
fn a_joined_handler_may_call_methods_that_do_not_run_it() {
    struct Count(usize);

    impl Count {
        fn first(&mut self, a: Fix<Lang>, _: usize) -> Fix<Lang> {
            self.0 += 1;
            a
        }
    }

    #[pass(join)]
    impl Pass<Lang, Lang> for Count {
        #[shared]
        fn both(&mut self, a: Fix<Lang>, b: Fix<Lang>) -> (Fix<Lang>, usize) {
            (
                self.run(a),
                self.run(b).descendants().count() + Self::default_size(),
            )
        }

        fn pair(&mut self, Pair(a, b): Pair) -> Fix<Lang> {
            let (a, size) = self.both(a, b);
            self.first(a, size)
        }
    }

    impl Count {
        fn default_size() -> usize {
            0
        }
    }

    struct Rename;

    #[pass(join)]
    impl<L, M: Has<Temp>> Pass<L, M> for Rename {
        fn call(&mut self, _: Call) -> Fix<M> {
            inj(Temp)
        }
    }

    let mut count = Count(0);
    let first = join!(Rename, &mut count).run(term!(Pair(Call, Pair(Call, Call))));
    assert_eq!((first, count.0), (inj(Temp), 2));
}

/// A pass that counts the depth, and recovers in `Attempt`. `$term` is what its `#[leave]` evaluates.
macro_rules! depths {
    ($name:ident => $term:expr) => {{
        #[derive(Default)]
        struct Depths(u32, Vec<u32>);

        #[pass]
        impl Pass<Lang, Lang, ()> for Depths {
            #[enter]
            fn open(&mut self, _: &Fix<Lang, Stmt>) {
                self.0 += 1;
            }

            #[leave]
            fn close(&mut self, $name: &mut Fix<Lang, Stmt>) {
                self.0 -= $term;
            }

            fn bad(&mut self, _: Bad) -> Result<Fix<Lang, Stmt>, ()> {
                Err(())
            }

            fn attempt(&mut self, Attempt(body): Attempt) -> Fix<Lang, Stmt> {
                self.try_run(body).unwrap_or_else(|()| inj(Nop))
            }

            fn nop(&mut self, nop: Nop) -> Fix<Lang, Stmt> {
                self.1.push(self.0);
                inj(nop)
            }
        }

        assert_eq!(Depths::default().try_run(term!(Loop(Bad))), Err(()));
        let mut depths = Depths::default();
        assert!(
            depths
                .try_run(term!(Group(vec![Nop, Attempt(Loop(Bad)), Nop])))
                .is_ok()
        );
        (depths.0, depths.1)
    }};
}

#[test]
fn enter_and_leave_keep_in_step_when_a_handler_recovers() {
    assert_eq!(depths!(_term => 1), (0, vec![2, 2]));
}

#[test]
#[should_panic = "a node that failed was entered and never left"]
fn a_leave_that_needs_its_term_cannot_keep_in_step_and_says_so() {
    depths!(term => u32::from(term.case().sort() == "Stmt"));
}

#[test]
fn nested_blocks_are_spliced_without_a_copy_for_each_level() {
    struct Flatten;

    #[pass]
    impl Pass<Lang, Lang> for Flatten {
        fn group(&mut self, Group(body): Group) -> Vec<Fix<Lang, Stmt>> {
            if body.is_empty() {
                return vec![inj(Nop)];
            } else if body[0].annotation().is_some() {
                return self.run(body);
            }
            match body.len() {
                2 => self.run(body),
                _ => Vec::new(),
            }
        }

        #[merge]
        fn keep(&mut self, terms: Vec<Fix<Lang, Stmt>>) -> Fix<Lang, Stmt> {
            inj(Group(terms))
        }
    }

    const DEPTH: usize = 2000;
    let nest = |inner, level: usize| match level % 2 {
        0 => term!(Group(vec![Nop, inner])).annotated(1),
        _ => term!(Group(vec![inner, Nop])),
    };
    let (mut input, mut flat) = (vec![(0..DEPTH).fold(inj(Nop), nest)], Vec::new());
    let memory = allocation_counter::measure(|| flat = Flatten.run(std::mem::take(&mut input)));
    assert_eq!(flat.len(), DEPTH + 1);
    assert!(memory.bytes_total < 200 * DEPTH as u64, "{memory:?}");
}

#[test]
fn what_a_block_hoists_before_it_opens_goes_before_its_statements() {
    struct Mark(Hoisted<Lang, Stmt>);

    #[pass]
    impl Pass<Lang, Lang> for Mark {
        #[hoist]
        fn before(&mut self) -> &mut Hoisted<Lang, Stmt> {
            &mut self.0
        }

        fn group(&mut self, Group(body): Group) -> Vec<Fix<Lang, Stmt>> {
            self.0.push(inj(Nop));
            self.run(body)
        }

        #[merge]
        fn keep(&mut self, terms: Vec<Fix<Lang, Stmt>>) -> Fix<Lang, Stmt> {
            inj(Group(terms))
        }
    }

    let nop = |line| inj(Nop).annotated(line);
    let inner = inj(Group(vec![nop(4)])).annotated(3);
    let outer = inj(Group(vec![nop(2), inner, inj(Group(vec![])), nop(5)])).annotated(1);
    let flat = Mark(Hoisted::default()).run(vec![nop(0), outer]);
    let lines = Vec::from_iter(flat.iter().map(|it| it.annotation().copied()));
    assert_eq!(lines, [0, 1, 2, 3, 4, 1, 5].map(Some));
}

#[test]
fn an_inherent_run_is_still_what_a_handler_calls() {
    struct Reversed;

    impl Reversed {
        fn run(&mut self, mut terms: Vec<Fix<Lang, Stmt>>) -> Vec<Fix<Lang, Stmt>> {
            terms.reverse();
            Pass::run(self, terms)
        }
    }

    #[pass]
    impl Pass<Lang, Lang> for Reversed {
        fn group(&mut self, Group(body): Group) -> Vec<Fix<Lang, Stmt>> {
            if body.is_empty() {
                return vec![inj(Nop)];
            } else if body[0].annotation().is_some() {
                return self.run(body);
            }
            match body.len() {
                2 => self.run(body),
                _ => Vec::new(),
            }
        }

        #[merge]
        fn keep(&mut self, terms: Vec<Fix<Lang, Stmt>>) -> Fix<Lang, Stmt> {
            inj(Group(terms))
        }
    }

    assert_eq!(
        Reversed.run(vec![term!(Group(vec![Nop, Bad]))]),
        [inj(Bad), inj(Nop)]
    );
}
