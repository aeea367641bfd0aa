//! `#[ast]`.
#![deny(warnings)]

use serde_json::json;
use variants::prelude::*;
use variants_tests::query::sql::{self, Join, Sql, expr::*, name::Name, query::Query};

use crate::{names, same, shown};

fn name<L: Has<Name>>(text: &str) -> Fix<L, sql::Name> {
    inj(Name(text.split('.').map(str::to_owned).collect()))
}

#[test]
fn one_handler_reaches_every_value_of_a_struct_that_is_a_sort() {
    struct Qualify;

    #[pass]
    impl Pass<Sql, Sql> for Qualify {
        fn name(&mut self, Name(mut parts): Name) -> Fix<Sql, sql::Name> {
            parts.insert(0, "db".into());
            inj(Name(parts))
        }
    }

    let query = |[t, u, c]: [&str; 3]| -> Fix<Sql, sql::Query> {
        let inner = term!(Query {
            from: vec![Join {
                table: name(u),
                on: Some(Column(name(c)))
            }],
            filter: None
        });
        term!(Query {
            from: vec![Join {
                table: name(t),
                on: None
            }],
            filter: Some(Exists(inner))
        })
    };
    assert_eq!(
        Qualify.run(query(["t", "u", "c"])),
        query(["db.t", "db.u", "db.c"])
    );
}

#[test]
fn another_crate_extends_it_with_cases_declared_either_way() {
    #[variant]
    struct Not<E>(E);

    #[ast(Numbers)]
    mod numbers {
        #[sort]
        pub enum Expr {
            Zero,
            Next(Box<Self>),
        }
    }

    #[language(extends(Sql, numbers::Numbers), add(Not), remove(Exists))]
    struct Mixed;

    let term: Fix<Mixed> = term!(Not(numbers::expr::Next(Column(name("c"))))).annotated(1);
    assert_eq!(term.descendants().count(), 4);
    assert_eq!(
        names::<Mixed>(),
        ["Column", "Next", "Not", "Zero", "Name", "Query"]
    );
}

#[ast(Winding)]
#[allow(dead_code, reason = "some fields are only printed")]
mod winding {
    use std::collections::BTreeMap;

    use self::Expr as Renamed;

    macro_rules! pair {
        ($type:ty) => {
            ($type, $type)
        };
    }

    pub type Pair<T> = pair!(T);
    pub type Node = Box<Expr>;
    pub type Boxed<T> = Box<T>;
    pub type Table<K> = BTreeMap<K, Spanned<Expr>>;

    #[derive(Debug)]
    pub struct Spanned<T, Span: Copy = u8>(pub T, pub Span);

    #[derive(Debug)]
    pub struct Nested<T>(pub Vec<Spanned<T, char>>);

    #[derive(Debug, Default)]
    pub struct Chain {
        pub next: Option<Box<Self>>,
        pub link: Option<Box<Link>>,
    }

    #[derive(Debug)]
    pub enum Link {
        Back(Chain),
        End(self::Type),
    }

    #[derive(Debug)]
    pub struct Value(pub u8);

    #[sort]
    #[derive(Debug, Default)]
    pub enum Expr {
        #[default]
        Nil,
        #[deprecated]
        Old,
        Aliases(Node, Box<Node>, Boxed<Expr>, Table<u8>),
        Wrapped(Nested<super::winding::Expr>, Spanned<Value>),
        Cycle(Chain),
        Macro(Pair<Expr>),
        Rename(Option<Renamed>),
        String(String),
        Vec(Vec<(Value, Expr)>),
        Value(Value),
        Type(Type),
    }

    #[sort]
    #[derive(Debug)]
    pub enum Type {
        Unit,
    }

    pub fn untouched() -> Value {
        Value(1)
    }
}

#[test]
fn sorts_are_found_through_aliases_wrappers_cycles_and_macros() {
    use winding::{Chain, Link, Nested, Spanned, expr as e, r#type::Unit};

    let nil = Fix::<Winding>::default;
    let end = Chain {
        next: None,
        link: Some(Box::new(Link::End(inj(Unit)))),
    };
    let chain = Chain {
        next: Some(Box::default()),
        link: Some(Box::new(Link::Back(end))),
    };
    let terms: [Fix<Winding>; _] = [
        inj(e::Aliases(
            nil(),
            nil(),
            nil(),
            [(1, Spanned(nil(), 0))].into(),
        )),
        inj(e::Wrapped(
            Nested(vec![Spanned(nil(), 'a')]),
            Spanned(winding::untouched(), 0),
        )),
        inj(e::Cycle(chain)),
        inj(e::Macro((nil(), nil()))),
        inj(e::Rename(Some(nil()))),
    ];
    assert_eq!(
        terms.each_ref().map(|term| term.children().len()),
        [4, 1, 1, 2, 1]
    );
    same::<winding::Node<u8>, u8>();
}

use winding::Winding;

#[test]
fn a_case_may_have_the_name_of_a_type_in_its_fields() {
    use winding::{Value, expr as e, r#type::Unit};

    struct Again;

    #[pass]
    impl Pass<Winding, Winding> for Again {
        fn list(&mut self, e::Vec(pairs): e::Vec) -> Fix<Winding> {
            inj(e::Vec(self.run(pairs)))
        }
    }

    let items: [Fix<Winding>; _] = [
        inj(e::String("s".into())),
        inj(e::Value(Value(1))),
        inj(e::Type(inj(Unit))),
    ];
    let term = Again.run(inj(e::Vec(items.map(|item| (Value(0), item)).into())));
    assert_eq!(
        shown(term),
        r#"Vec([(Value(0), String("s")), (Value(0), Value(Value(1))), (Value(0), Type(Unit))])"#
    );
}

#[test]
fn lifetimes_and_payload_parameters_go_to_the_cases_that_use_them() {
    #[ast(Borrowed, annotation = &'a str)]
    #[allow(dead_code, reason = "the fields are only printed")]
    mod borrowed {
        #[sort]
        #[derive(Debug)]
        pub(crate) enum Expr<'a, T: Copy> {
            Var(&'a str),
            Lit(T),
            Call(Vec<Argument<'a, T>>),
            Neg(Operand<'a, T>),
        }

        #[derive(Debug)]
        pub(crate) struct Argument<'a, T: Copy>(pub &'a str, pub Expr<'a, T>);

        #[derive(Debug)]
        pub(crate) struct Operand<'a, T>(pub Box<Expr<'a, T>>)
        where
            T: Copy;
    }
    use borrowed::{Argument, Borrowed, Operand, expr::*};

    let text = String::from("x");
    let term: Fix<Borrowed<'_, u8>> = term!(Call(vec![
        Argument(&text, Var(&text)),
        Argument("y", Neg(Operand(Lit(1))))
    ]));
    assert_eq!(
        shown(term.annotated(&text)),
        r#"Call([Argument("x", Var("x")), Argument("y", Neg(Operand(Lit(1))))])"#
    );
}

#[test]
fn cfg_decides_what_exists_and_so_which_parameters_are_needed() {
    #[ast(Partly)]
    mod partly {
        #[cfg_attr(all(), sort, derive(Debug))]
        pub enum Expr {
            #[cfg(any())]
            Gone(Missing),
            #[cfg(test)]
            Kept(Options, #[cfg(any())] Box<Expr>),
        }

        #[derive(Debug)]
        pub struct Options {
            #[cfg(any())]
            pub limit: Expr,
        }

        #[cfg(any())]
        #[sort]
        pub struct Never;
    }

    let term: Fix<partly::Partly> = inj(partly::expr::Kept(partly::Options {}));
    assert_eq!(
        (shown(term).as_str(), names::<partly::Partly>()),
        ("Kept(Options)", vec!["Kept"])
    );
}

macro_rules! stored {
    ($($(#[$ast:meta])? mod $name:ident $(#[$sort:meta])?;)*) => {$(
        $(#[$ast])?
        mod $name {
            use serde::{Deserialize, Serialize};

            $(#[$sort])?
            #[derive(Serialize, Deserialize)]
            #[serde(rename_all = "snake_case", rename_all_fields = "camelCase", deny_unknown_fields)]
            pub enum Expr {
                WholeNumber(i64),
                #[serde(rename = "+")]
                Plus(Box<Expr>, Box<Expr>),
                Round {
                    the_value: Box<Expr>,
                    #[serde(default = "self::two")]
                    to_places: u8,
                },
                #[serde(rename_all = "UPPERCASE")]
                Call { name: String },
            }

            fn two() -> u8 {
                2
            }
        }
    )*};
}

stored! {
    mod plain;
    #[ast(Stored)] mod ported #[sort];
}

#[test]
fn serde_attributes_give_the_json_that_the_plain_enum_has() {
    let input =
        json!({"+": [{"round": {"theValue": {"whole_number": 1}}}, {"call": {"NAME": "f"}}]});
    let plain: plain::Expr = serde_json::from_value(input.clone()).unwrap();
    let term: Fix<ported::Stored> = serde_json::from_value(input).unwrap();
    assert_eq!(
        serde_json::to_string(&term).unwrap(),
        serde_json::to_string(&plain).unwrap()
    );
    let unknown = json!({"call": {"NAME": "f", "other": 1}});
    assert!(serde_json::from_value::<Fix<ported::Stored>>(unknown).is_err());
}

#[test]
fn a_struct_that_is_a_sort_keeps_its_default() {
    assert_eq!(
        Fix::<Sql, sql::Query>::default(),
        inj(Query {
            from: vec![],
            filter: None
        })
    );
}

#[test]
fn a_name_is_not_found_inside_a_longer_one() {
    #[ast(Operators, annotation = Token)]
    mod operators {
        #[derive(Clone)]
        pub struct Token;
        pub struct Fixity;
        pub struct Operator(pub Fixity);

        #[sort]
        pub enum Expr<T> {
            Nil,
            Apply(Box<Expr<T>>),
        }
    }
    use operators::{Fixity, Operator, Operators, expr::*};

    struct Keep;

    #[pass]
    impl Pass<Operators, Operators> for Keep {}

    // The language has no parameter `T`, and `Operator` is known to hold no `Fix`.
    let term: Fix<Operators> = term!(Apply(Nil));
    let (term, Operator(Fixity)) = Keep.run((term, Operator(Fixity)));
    assert_eq!(term.case().name(), "Apply");
}
