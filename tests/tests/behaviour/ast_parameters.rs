//! `#[ast]`: the type parameters and lifetimes of the declared types.
#![deny(warnings)]
#![allow(dead_code, reason = "only the children are counted")]

use variants::prelude::*;

#[test]
fn sorts_share_a_parameter_that_they_pass_on_whatever_each_calls_it() {
    #[ast(Source)]
    mod syntax {
        #[sort]
        pub enum Expr<'a, N, V> {
            Var(N, &'a str),
            Lit(V),
            Block(Vec<Labelled<'a, V, N>>),
        }

        pub struct Labelled<'l, A, B>(pub Stmt<'l, A, B>);

        // Here `N` is what `Expr` calls `V`.
        #[sort]
        pub enum Stmt<'s, N, Name> {
            Bind(Name, N, &'s str, Expr<'s, Name, N>),
        }
    }
    use syntax::{Labelled, Source, expr::*, stmt::*};

    let term: Fix<Source<'_, u8, char>> =
        term!(Block(vec![Labelled(Bind(1_u8, 'v', "s", Var(2_u8, "t")))]));
    assert_eq!(term.descendants().count(), 3);
}

pub trait Text<'a> {
    type Str;
}

impl<'a> Text<'a> for &'a str {
    type Str = &'a str;
}

#[test]
fn a_bound_that_a_projection_needs_keeps_its_own_parameters() {
    #[ast(Lang)]
    mod syntax {
        use crate::ast_parameters::Text;

        #[sort]
        pub enum Expr<'a, T: Text<'a> + Clone> {
            Name(T::Str),
            Whole(T),
            List(Vec<Keyed<'a, T>>),
        }

        pub struct Keyed<'a, T>(pub T::Str, pub Expr<'a, T>)
        where
            T: Text<'a> + Clone;
    }
    use syntax::{Keyed, Lang, expr::*};

    let items = vec![
        Keyed("k", inj(Name::<&str>("x"))),
        Keyed("l", inj(Whole("y"))),
    ];
    let term: Fix<Lang<'_, &str>> = inj(List(items));
    assert_eq!(term.descendants().count(), 3);
}

#[test]
fn a_parameter_may_be_the_key_of_a_map_of_children() {
    #[ast(Lang)]
    mod syntax {
        use std::collections::HashMap;

        #[sort]
        pub enum Expr<K> {
            Null,
            Sorted(std::collections::BTreeMap<K, Expr<K>>),
            Hashed(Table<K>),
        }

        pub struct Table<Key>(pub HashMap<Key, Expr<Key>>);
    }
    use syntax::{Lang, Table, expr::*};

    let inner = inj(Hashed(Table([(2_u8, inj(Null))].into())));
    let term: Fix<Lang<u8>> = inj(Sorted([(1_u8, inner)].into()));
    assert_eq!(term.descendants().count(), 3);
}

#[test]
fn a_sort_may_be_the_default_of_a_parameter() {
    #[ast(Lang)]
    mod syntax {
        #[sort]
        pub enum Node<S> {
            Name(S),
            Let(Vec<Binding<S, Self>>, Binding<S>, Binding<S, u8>),
        }

        pub struct Binding<S, B = Box<Node<S>>> {
            pub name: S,
            pub body: B,
        }
    }
    use syntax::{Binding, Lang, Node, node::*};

    let binding = || Binding {
        name: 1_u8,
        body: inj(Name(2_u8)),
    };
    let term: Fix<Lang<u8>, Node> = inj(Let(
        vec![binding()],
        binding(),
        Binding { name: 1, body: 0 },
    ));
    assert_eq!(term.children().len(), 2);
}
