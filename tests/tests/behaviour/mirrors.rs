//! `#[ast(.., mirrors = ..)]`: each shape of a parser's types, there and back.
#![deny(warnings)]
#![allow(
    clippy::arc_with_non_send_sync,
    clippy::redundant_allocation,
    reason = "a parser may have any shape"
)]

use std::rc::Rc;
use std::sync::Arc;

use variants::prelude::*;

use crate::{same, shown};

/// Declares the same items twice: as a parser's types, without our attributes, and as their mirror.
macro_rules! mirrored {
    ($name:ident { $($shared:item)* } $($(#[$ours:meta])* { $item:item })*) => {
        pub mod $name {
            pub mod parser {
                $($shared)*
                $(#[derive(Debug, PartialEq)] $item)*
            }

            #[variants::ast(Lang, mirrors = super::parser)]
            pub mod syntax {
                #[allow(unused_imports)]
                use super::parser::*;

                $($(#[$ours])* #[derive(Debug)] $item)*
            }
        }
    };
}

/// The mirror, after a check that another goes back to an equal value.
macro_rules! round_trip {
    ($language:ty, $plain:expr) => {{
        assert_eq!(
            <$language>::into_plain(<$language>::from_plain($plain)),
            $plain
        );
        <$language>::from_plain($plain)
    }};
}

mirrored! {
    shapes {
        pub use std::collections::{BTreeMap, HashMap, VecDeque};
        pub use std::{rc::Rc, sync::Arc};

        #[derive(Debug, PartialEq)]
        pub struct NoClone(pub u8);
    }
    #[sort] {
        pub enum Expr {
            Leaf(u8),
            Lists(Vec<Option<Self>>, VecDeque<Box<Expr>>, Box<[Expr]>, [Box<Box<Expr>>; 2]),
            Maps(BTreeMap<u8, Expr>, HashMap<String, (u8, Expr)>, Result<Box<Expr>, char>),
            Shared { one: Rc<Expr>, helper: Arc<Tree<Expr>>, slice: Rc<[Expr]>, payload: Rc<u8> },
            Generic(Tree<u8>, Box<Tree<Vec<Query>>>),
        }
    }
    #[sort] { pub struct Query(pub Option<Expr>); }
    { pub struct Tree<T> { pub value: T, pub below: Vec<Tree<T>> } }
    { pub struct File { pub handle: NoClone, pub mode: Mode, pub queries: Vec<Query> } }
    { pub enum Mode { Strict, Lax(u8) } }
}

#[test]
fn every_container_goes_there_and_back() {
    use shapes::parser::{Expr::*, File, Mode, NoClone, Query, Tree};
    use shapes::syntax::{self, Lang};

    let boxed = |n| Box::new(Leaf(n));
    let tree = |n| Tree {
        value: Leaf(n),
        below: vec![Tree {
            value: Leaf(n + 1),
            below: vec![],
        }],
    };
    let exprs = || {
        vec![
            Lists(
                vec![Some(Leaf(1)), None],
                [boxed(2)].into(),
                [Leaf(3)].into(),
                [4, 5].map(|n| Box::new(boxed(n))),
            ),
            Maps(
                [(1, Leaf(6))].into(),
                [("k".into(), (2, Leaf(7)))].into(),
                Ok(boxed(8)),
            ),
            Maps([].into(), [].into(), Err('e')),
            Shared {
                one: Rc::new(Leaf(9)),
                helper: Arc::new(tree(10)),
                slice: [Leaf(12)].into(),
                payload: Rc::new(0),
            },
            Generic(
                Tree {
                    value: 0,
                    below: vec![],
                },
                Box::new(Tree {
                    value: vec![Query(Some(Leaf(13)))],
                    below: vec![],
                }),
            ),
        ]
    };
    let leaves = |terms: &[Fix<Lang>]| {
        let all = terms.iter().flat_map(|it| it.descendants());
        Vec::from_iter(all.filter_map(|it| Some(it.project::<syntax::expr::Leaf>()?.0)))
    };
    assert_eq!(leaves(&round_trip!(Lang, exprs())), Vec::from_iter(1..=13));

    // Under a shared pointer, each of them is converted by reference.
    let shared = Rc::<[_]>::from(exprs());
    let outer = || Shared {
        one: Rc::new(Leaf(0)),
        helper: Arc::new(tree(0)),
        slice: shared.clone(),
        payload: Rc::new(0),
    };
    assert_eq!(
        leaves(&[round_trip!(Lang, outer())])[3..],
        Vec::from_iter(1..=13)
    );

    let file = || File {
        handle: NoClone(1),
        mode: Mode::Lax(2),
        queries: vec![Query(None)],
    };
    let _: syntax::File<Fix<Lang, syntax::Query>> = round_trip!(Lang, file());
    let _: Option<syntax::Tree<Fix<Lang>>> = round_trip!(Lang, Some(tree(1)));
    let _: syntax::Mode = round_trip!(Lang, Mode::Strict);
}

#[test]
fn a_shared_child_is_copied_for_each_use_and_its_other_owners_keep_it() {
    use shapes::parser::{Expr::*, Tree};
    use shapes::syntax::{Lang, expr};

    let (one, payload) = (Rc::new(Leaf(1)), Rc::new(7));
    let shared = || {
        let helper = Arc::new(Tree {
            value: Leaf(0),
            below: vec![],
        });
        Shared {
            one: one.clone(),
            helper,
            slice: [].into(),
            payload: payload.clone(),
        }
    };
    let mut terms = Lang::from_plain(vec![shared(), shared()]);
    assert_eq!((Rc::strong_count(&one), Rc::strong_count(&payload)), (1, 3));

    terms[0].project_mut::<expr::Shared>().unwrap().one = inj(expr::Leaf(2));
    let firsts = Lang::into_plain(terms).into_iter().map(|it| match it {
        Shared { one, .. } => shown(one),
        other => shown(other),
    });
    assert_eq!(Vec::from_iter(firsts), ["Leaf(2)", "Leaf(1)"]);
    assert_eq!(*one, Leaf(1));
}

mirrored! {
    generic {
        pub trait Text<'a> {
            type Value: std::fmt::Debug + PartialEq;
        }

        impl<'a> Text<'a> for &'a str {
            type Value = &'a str;
        }
    }
    #[sort] { pub enum Value<'a, T: Text<'a>, const N: usize> { Name(T::Value), Bytes([u8; N]), Object(Vec<Field<'a, T, u8, N>>) } }
    { pub struct Field<'f, U: Text<'f>, T, const M: usize>(pub &'f str, pub T, pub Value<'f, U, M>); }
}

#[test]
fn types_may_borrow_and_be_generic_and_no_annotation_is_needed() {
    use generic::parser::{Field, Value};
    use generic::syntax::{Lang, value};

    #[language(extends(Lang<'a, &'a str, 2>), remove(value::Bytes<2>))]
    struct Core<'a>;

    struct Forget;

    #[pass]
    impl<'a> Pass<Lang<'a, &'a str, 2>, Core<'a>> for Forget {
        fn bytes(&mut self, _: value::Bytes<2>) -> Fix<Core<'a>, generic::syntax::Value> {
            inj(value::Object(Vec::new()))
        }
    }

    let text = String::from("x");
    let plain = |last| {
        Value::<&str, 2>::Object(vec![
            Field(&text, 1, Value::Name(text.as_str())),
            Field("y", 2, last),
        ])
    };
    let core = Forget.run(Lang::from_plain(plain(Value::Bytes([1, 2]))));
    assert_eq!(Lang::into_plain(core), plain(Value::Object(Vec::new())));
}

mirrored! {
    dropping {
        use std::cell::Cell;

        thread_local! {
            pub static DROPS: Cell<usize> = const { Cell::new(0) };
        }

        impl Drop for Expr {
            fn drop(&mut self) {
                DROPS.set(DROPS.get() + 1);
            }
        }
    }
    #[sort] #[has_drop] { pub enum Expr { Name(String), Not(Box<Operand>) } }
    { pub struct Operand(pub Expr); }
}

#[test]
fn a_type_with_drop_is_copied_and_then_dropped_once() {
    use dropping::parser::{DROPS, Expr::*, Operand};
    use dropping::syntax::Lang;

    let plain = || Not(Box::new(Operand(Name("x".into()))));
    let term = Lang::from_plain(plain());
    assert_eq!(
        (shown(&term), DROPS.get()),
        (r#"Not(Operand(Name("x")))"#.to_owned(), 2)
    );
    assert_eq!(Lang::into_plain(term), plain());
}

mod parser {
    #[derive(Debug, PartialEq)]
    pub enum Expr<N> {
        Var(N),
        Call(calls::Invocation),
        Few(
            smallvec::SmallVec<[Box<Self>; 2]>,
            std::collections::LinkedList<Self>,
        ),
        Keyed(std::collections::BTreeMap<u8, Self>),
        Shared(std::rc::Rc<Listed>),
    }

    #[derive(Debug, PartialEq)]
    pub struct Listed(
        pub std::collections::BTreeMap<u8, Leaf>,
        pub std::collections::LinkedList<Leaf>,
    );

    #[derive(Debug, PartialEq)]
    pub struct Leaf;

    pub mod calls {
        #[derive(Debug, PartialEq)]
        pub struct Invocation(pub Vec<Argument>);

        #[derive(Debug, PartialEq)]
        pub struct Argument(pub super::Expr<char>);
    }
}

pub struct Mine;

impl<T> variants::Container<Mine> for std::collections::LinkedList<T> {
    type Item = T;
    type Of<U> = std::collections::LinkedList<U>;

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

#[test]
fn types_come_from_several_modules_under_other_names_and_in_other_collections() {
    #[ast(Lang, mirrors = crate::mirrors::parser)]
    mod syntax {
        #[sort]
        #[mirrors(crate::mirrors::parser::Expr<char>)]
        enum Expr {
            Var(char),
            Call(calls::Invocation),
            Few(
                #[collect] Vec<Box<Expr>>,
                std::collections::LinkedList<Expr>,
            ),
            Keyed(#[collect] Vec<(u8, Expr)>),
            Shared(std::rc::Rc<Listed>),
        }

        struct Listed(#[collect] Vec<(u8, Leaf)>, #[collect] Vec<Leaf>);

        #[sort]
        struct Leaf;

        mod calls {
            pub struct Invocation(Vec<Operand>);

            #[mirrors(crate::mirrors::parser::calls::Argument)]
            struct Operand(super::Expr);
        }

        pub fn nodes(plain: impl Fn() -> crate::mirrors::parser::Expr<char>) -> usize {
            round_trip!(Lang, plain()).descendants().count()
        }
    }
    use parser::calls::{Argument, Invocation};
    use parser::{Expr::*, Leaf, Listed};

    let listed = Rc::new(Listed([(1, Leaf)].into(), [Leaf].into()));
    let few = || {
        Few(
            [Box::new(Var('a'))].into_iter().collect(),
            [Keyed([(1, Shared(listed.clone()))].into())].into(),
        )
    };
    assert_eq!(syntax::nodes(|| Call(Invocation(vec![Argument(few())]))), 7);
}

#[test]
fn a_variant_that_a_non_exhaustive_enum_has_gained_is_never_lost_in_silence() {
    use variants_tests::parser::Open;

    #[ast(Lang, mirrors = variants_tests::parser)]
    mod syntax {
        #[sort]
        #[non_exhaustive]
        pub enum Open {
            Old(Vec<Open>),
        }
    }

    round_trip!(syntax::Lang, Open::Old(vec![Open::Old(vec![])]));
    let panic =
        std::panic::catch_unwind(|| drop(syntax::Lang::from_plain(Open::Old(vec![Open::New]))));
    let message = *panic.unwrap_err().downcast::<String>().unwrap();
    assert!(
        message.contains(
            "a variant of `variants_tests::parser::Open` that the mirror does not declare"
        )
    );
}

mirrored! {
    wrapped {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct Span(pub u8);
    }
    #[wrapper] { pub struct Node<T> { pub node: T, pub span: Span } }
    #[wrapper] { pub struct Stmt { pub span: Span, pub kind: Box<StmtKind> } }
    #[sort] {
        pub enum Expr {
            Name(Node<char>),
            Not(Box<Node<Expr>>),
            Bare(Box<Expr>),
            Twice(Box<Node<Node<Expr>>>),
            Call(Node<Call>),
        }
    }
    #[sort] { pub enum StmtKind { Eval(Node<std::rc::Rc<Expr>>), Block(Vec<Stmt>) } }
    { pub struct Call(pub Vec<Stmt>); }
}

#[test]
fn a_wrapper_is_the_annotation_of_its_term_and_comes_back() {
    use wrapped::parser::{Call, Expr, Node, Span, Stmt, StmtKind};
    use wrapped::syntax::{self, Lang};

    fn at<T>(span: u8, node: T) -> Node<T> {
        Node {
            node,
            span: Span(span),
        }
    }

    let name = || Expr::Name(at(1, 'x'));
    let eval = || Stmt {
        span: Span(2),
        kind: Box::new(StmtKind::Eval(at(3, Rc::new(name())))),
    };
    let call = || Expr::Call(at(4, Call(vec![eval()])));
    let plain = || {
        at(
            5,
            Expr::Not(Box::new(at(
                6,
                Expr::Bare(Box::new(Expr::Twice(Box::new(at(7, at(8, call())))))),
            ))),
        )
    };
    let term: Fix<Lang> = round_trip!(Lang, plain());
    let spans = Vec::from_iter(term.descendants().map(|it| it.annotation().map(|it| it.0)));
    assert_eq!(spans, [Some(5), Some(6), None, Some(8), Some(2), Some(3)]);

    let _: Vec<Fix<Lang, syntax::StmtKind>> = round_trip!(Lang, vec![eval()]);
    let _: syntax::Node<syntax::Call<_>> = round_trip!(Lang, at(9, Call(vec![eval()])));
}

#[test]
fn a_term_without_an_annotation_gets_the_one_around_it() {
    use wrapped::parser::{Expr, Node, Span};
    use wrapped::syntax::{self, Lang, expr::*};

    let built = || -> Fix<Lang> {
        term!(Not(Name(syntax::Node {
            node: 'x',
            span: Span(1)
        })))
    };
    let name = Node {
        node: Expr::Name(Node {
            node: 'x',
            span: Span(1),
        }),
        span: Span(2),
    };
    let whole = Node {
        node: Expr::Not(Box::new(name)),
        span: Span(2),
    };
    assert_eq!(Lang::into_plain(built().annotated(Span(2))), whole);

    let panic = std::panic::catch_unwind(|| drop(Lang::into_plain(built())));
    assert!(
        panic
            .unwrap_err()
            .downcast::<String>()
            .unwrap()
            .contains("has no `Default`")
    );
}

mod tuples {
    pub type Spanned<T> = (T, std::ops::Range<usize>);

    #[derive(Debug, PartialEq)]
    pub enum Expr {
        Let(Spanned<String>, Box<Spanned<Self>>),
        Nil,
    }
}

#[test]
fn a_tuple_is_a_wrapper_too_and_a_root_without_an_annotation_gets_the_default() {
    #[ast(Lang, mirrors = crate::mirrors::tuples)]
    mod syntax {
        #[wrapper]
        pub type Spanned<T> = (T, std::ops::Range<usize>);

        #[sort]
        pub enum Expr {
            Let(Spanned<String>, Box<Spanned<Self>>),
            Nil,
        }
    }
    use syntax::Lang;
    use tuples::Expr::*;

    let term = round_trip!(Lang, (Let(("x".into(), 1..2), Box::new((Nil, 3..4))), 0..4));
    same::<<Lang as Language>::Annotation, std::ops::Range<usize>>();
    assert_eq!(
        Vec::from_iter(term.descendants().map(|it| it.annotation().cloned())),
        [Some(0..4), Some(3..4)]
    );
    assert_eq!(Lang::into_plain(term.strip_annotations()).1, 0..0);
}

mirrored! {
    reordered {}
    #[wrapper] { pub struct Expr { pub kind: Kind, pub line: u32, pub column: u32 } }
    #[wrapper] { pub struct Operand { pub column: u32, pub kind: Box<Kind>, pub line: u32 } }
    #[sort] { pub enum Kind { Nil, Not(Operand) } }
}

#[test]
fn the_fields_of_two_wrappers_are_matched_by_name() {
    use reordered::parser::{Expr, Kind, Operand};
    use reordered::syntax::{Lang, kind::*};

    let (line, column) = (100, 7);
    let term = Lang::from_plain(Expr {
        kind: Kind::Nil,
        line,
        column,
    });
    let outer: Fix<Lang, reordered::syntax::Kind> = inj(Not(term));
    let kind = Kind::Not(Operand {
        column,
        kind: Box::new(Kind::Nil),
        line,
    });
    assert_eq!(
        Lang::into_plain(outer.annotated((1, 2))),
        Expr {
            kind,
            line: 1,
            column: 2
        }
    );
}
