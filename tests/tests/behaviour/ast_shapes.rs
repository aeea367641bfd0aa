//! `#[ast]`: wrappers that become annotations, and enums that are flattened into their sort.
#![deny(warnings)]
#![allow(dead_code, reason = "some fields are only printed")]

use variants::prelude::*;

use crate::{names, same, shown};

#[test]
fn a_handler_sees_the_span_of_a_struct_around_its_kind() {
    #[ast(Lang)]
    mod syntax {
        #[wrapper]
        pub struct Expr {
            pub kind: Kind,
            pub span: u32,
        }

        #[sort]
        #[derive(Debug)]
        pub enum Kind {
            Number(i64),
            Neg(Box<Expr>),
            Sub(Box<Expr>, Box<Expr>),
        }
    }
    use syntax::{Kind, Lang, kind::*};

    #[language(extends(Lang), remove(Neg))]
    struct Core;

    struct Lower(Option<u32>);

    #[pass]
    impl Pass<Lang, Core> for Lower {
        fn neg(&mut self, Neg(x): Neg, span: Option<&u32>) -> Fix<Core, Kind> {
            self.0 = span.copied();
            inj(Sub(inj(Number(0)), self.run(x)))
        }
    }

    let root: Fix<Lang, Kind> = inj(Neg(inj(Number(1)).annotated(5))).annotated(4);
    let mut lower = Lower(None);
    let tree = lower.run(root).tree().to_string();
    assert_eq!(
        (lower.0, &*tree),
        (Some(4), "Sub(_, _) @ 4\n  Number(0) @ 4\n  Number(1) @ 5")
    );
}

#[test]
fn statements_are_spliced_through_a_wrapper_with_its_span() {
    #[ast(Lang)]
    mod syntax {
        #[wrapper]
        #[derive(Debug)]
        pub struct Spanned<T, Span = u32> {
            pub node: T,
            pub span: Span,
        }

        pub type Body<T> = Vec<Spanned<T>>;

        #[sort]
        #[derive(Debug)]
        pub enum Stmt {
            Print(u8),
            PrintAll(Vec<u8>),
            Block(Body<Stmt>, Spanned<char>),
        }
    }
    use syntax::{Lang, Spanned, Stmt, stmt::*};

    #[language(extends(Lang), remove(PrintAll))]
    struct Core;

    struct Split;

    #[pass]
    impl Pass<Lang, Core> for Split {
        fn all(&mut self, PrintAll(values): PrintAll) -> Vec<Fix<Core, Stmt>> {
            values.into_iter().map(|value| inj(Print(value))).collect()
        }
    }

    let label = Spanned { node: 'b', span: 1 };
    let block: Fix<Lang, Stmt> = inj(Block(vec![inj(PrintAll(vec![1, 2])).annotated(7)], label));
    let split = Split.run(vec![block]);
    let Block(body, label) = split[0].project::<Block>().unwrap();
    assert_eq!(
        Vec::from_iter(body.iter().map(|it| it.annotation())),
        [Some(&7); 2]
    );
    assert_eq!((label.node, label.span), ('b', 1));
}

#[test]
fn several_fields_beside_the_term_are_a_tuple_and_a_tuple_may_be_a_wrapper() {
    #[ast(Lang)]
    mod syntax {
        #[wrapper]
        pub struct Node<A>(pub u32, pub Box<Expr<A>>, pub A);

        #[wrapper]
        pub type Placed<T, B> = (T, u32, B);

        #[sort]
        pub enum Expr<Extra> {
            Pair(Node<Extra>, Placed<Expr<Extra>, Extra>),
        }
    }

    same::<<syntax::Lang<char> as Language>::Annotation, (u32, char)>();
    assert_eq!(names::<syntax::Lang<char>>(), ["Pair"]);
}

#[test]
fn a_pass_removes_one_case_of_a_flattened_enum() {
    #[ast(Lang)]
    mod syntax {
        #[sort]
        #[derive(Clone, Debug)]
        pub enum Stmt {
            Skip,
            Block(Vec<Stmt>),
            #[flatten]
            Looping(Loop<usize>),
            #[flatten(prefix = Jump)]
            Jumping(Box<inner::Jump>),
        }

        pub enum Loop<Count> {
            Forever(Box<Stmt>),
            Repeat(Count, Box<Stmt>),
            #[flatten(prefix = Loop)]
            Leaving(inner::Jump),
        }

        pub mod inner {
            #[derive(Clone, Debug)]
            pub struct Label(pub u8);

            pub enum Jump {
                Skip,
                To { label: Label },
            }
        }
    }
    use syntax::{Lang, Stmt, inner::Label, stmt::*};

    #[language(extends(Lang), remove(Repeat))]
    struct Core;

    struct Unroll;

    #[pass]
    impl Pass<Lang, Core> for Unroll {
        fn repeat(&mut self, Repeat(times, body): Repeat) -> Fix<Core, Stmt> {
            inj(Block(vec![self.run(body); times]))
        }
    }

    let core = Unroll.run(term!(Forever(Repeat(2, JumpTo { label: Label(1) }))));
    assert!(
        cases!(match &core {
            Forever(Block([JumpTo { label: Label(1) }, _])) => true,
            _ => false,
        }),
        "{}",
        shown(&core)
    );
    assert_eq!(
        names::<Core>(),
        [
            "Block", "Forever", "JumpSkip", "JumpTo", "LoopSkip", "LoopTo", "Skip"
        ]
    );
}
