//! Whatever is legal on a struct or an enum is legal on a case.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use variants::prelude::*;
use variants_tests::arith::*;
use variants_tests::statements::Stmt;

use crate::{names, shown};

#[test]
fn empty_shapes() {
    #[variant]
    #[derive(Debug)]
    struct Unit;
    #[variant()]
    #[derive(Debug)]
    struct Parens();
    #[variant(sort = variants::Expr,)]
    #[derive(Debug)]
    struct Braces {}
    #[variant]
    #[derive(Debug)]
    enum Never {}
    #[language]
    struct Nothing;

    let terms: [Fix<cases![Unit, Parens, Braces, Never]>; 3] =
        [inj(Unit), inj(Parens()), inj(Braces {})];
    assert_eq!(shown(terms), "[Unit, Parens, Braces]");
    assert!(Nothing::cases().is_empty());
}

#[test]
fn lifetimes_constants_defaults_and_where_clauses() {
    #[variant]
    #[derive(Clone, Debug, PartialEq)]
    struct Text<'a, E>(Cow<'a, str>, Option<E>);
    #[variant]
    #[derive(Clone, Debug, PartialEq)]
    struct Array<E, const N: usize>([E; N]);
    #[variant]
    #[derive(Clone, Debug, PartialEq)]
    struct Lit<#[data] T = bool>(T)
    where
        T: Copy;

    let local = String::from("borrowed");
    let text = inj(Text(Cow::from(&local), Some(inj(Lit(true)))));
    let term: Fix<cases![Text<'_>, Array<(), 2>, Lit]> = inj(Array([text, inj(Lit(false))]));
    assert_eq!(term.clone(), term);
    let lengths = term.descendants().map(|term| {
        cases!(match term {
            Text(text, _) => text.len(),
            Array(items) => items.len(),
            Lit(b) => usize::from(*b),
        })
    });
    assert_eq!(Vec::from_iter(lengths), [2, 8, 1, 0]);
}

#[test]
fn a_payload_may_be_an_associated_type() {
    #[variant]
    #[derive(Clone, Debug)]
    struct First<#[data] I: Iterator, E>(I::Item, Option<E>);

    let term: Fix<First<std::ops::Range<u8>>> = inj(First(1, None));
    assert_eq!(shown(term.clone()), "First(1, None)");
}

#[test]
fn derives_above_and_below() {
    #[derive(Clone, Debug)]
    #[variant]
    /// Documented.
    #[derive(PartialEq, Serialize, Deserialize)]
    #[serde(rename_all = "UPPERCASE")]
    struct Both<#[data] T, E, #[sort(Stmt)] S> {
        tag: T,
        #[serde(default = "Option::default")]
        inner: Option<E>,
        body: Vec<S>,
    }

    let term: Fix<Both<u8>> = inj(Both {
        tag: 1,
        inner: None,
        body: vec![],
    });
    assert_eq!(
        serde_json::from_str::<Fix<_>>(r#"{"Both":{"TAG":1,"BODY":[]}}"#).unwrap(),
        term.clone()
    );
}

#[test]
fn cfg_on_fields_and_constructors() {
    #[variant]
    #[derive(Debug)]
    struct Tuple<#[data] T, E>(#[cfg(any())] Missing<E>, #[cfg(test)] E, T, E);
    #[variant(sort = variants::Expr)]
    #[derive(Debug)]
    enum Choice<E> {
        #[cfg(any())]
        Off(Missing<E>),
        #[cfg(test)]
        On {
            #[cfg(any())]
            off: E,
            #[cfg_attr(test, cfg(test))]
            on: Arm<E>,
        },
    }
    #[derive(Debug, Traverse)]
    struct Arm<E>(#[cfg(any())] Missing<E>, E);

    let term: Fix<cases![Const, Tuple<u8>, Choice]> =
        inj(Tuple(num(1), 0, inj(Choice::On { on: Arm(num(2)) })));
    assert_eq!(term.descendants().count(), 4);
}

#[test]
fn raw_identifiers() {
    #[variant]
    #[derive(Debug)]
    #[allow(non_camel_case_types)]
    struct r#match<E> {
        r#if: E,
        r#type: u8,
    }
    #[language(Const, r#match)]
    #[allow(non_camel_case_types)]
    struct r#loop;
    #[language(extends(r#loop), remove(r#match))]
    struct Rest;

    let term: Fix<r#loop> = inj(r#match {
        r#if: num(1),
        r#type: 2,
    });
    assert_eq!(shown(&term), "match { if: Const(1), type: 2 }");
    assert_eq!(
        cases!(match term {
            r#match { r#type, .. } => r#type,
            Const(_) => 0,
        }),
        2
    );
    assert_eq!(
        (names::<r#loop>(), names::<Rest>()),
        (vec!["Const", "match"], vec!["Const"])
    );
}

#[test]
fn declarations_from_macro_rules() {
    macro_rules! declare {
        ($vis:vis $name:ident<$param:ident>($field:ty, $direct:ty), $sort:path, $language:ident, $member:ty) => {
            #[variant(sort = $sort)]
            $vis struct $name<$param>($field, $direct);
            #[language($member, $name)]
            $vis struct $language;
            type Row = cases![$member, $name];
        };
    }
    declare!(pub(crate) Many<E>(Vec<E>, E), variants::Expr, Declared, Const);

    let term: Fix<Declared> = inj(Many(vec![num(1), num(2)], num(3)));
    assert_eq!(term.embed::<Row>().children().len(), 3);
}

#[test]
fn two_different_cases_of_one_name() {
    mod a {
        #[variants::variant]
        #[derive(Debug, PartialEq, PartialOrd)]
        pub struct Lit(pub u8);
    }
    mod b {
        #[variants::variant]
        #[derive(Debug, PartialEq, PartialOrd)]
        pub struct Lit(pub u8);
    }
    #[language(b::Lit, a::Lit)]
    struct Both;

    let terms: [Fix<cases![a::Lit, b::Lit]>; 2] = [inj(a::Lit(1)), inj(b::Lit(1))];
    assert!(
        terms[0] != terms[1] && terms[0].partial_cmp(&terms[1]) != Some(std::cmp::Ordering::Equal)
    );
    let value = |term: Fix<Both>| {
        cases!(match term {
            a::Lit(n) => n,
            b::Lit(n) => 10 * n,
        })
    };
    assert_eq!(terms.map(|term| value(term.embed())), [1, 10]);
}

#[test]
fn a_case_may_have_methods_and_other_attributes() {
    #[variant]
    #[repr(u8)]
    #[non_exhaustive]
    #[derive(Clone, Copy, Default)]
    enum Sign {
        #[default]
        Minus = 4,
    }
    #[variant]
    #[deprecated]
    #[expect(dead_code, reason = "an unused case still warns")]
    struct Old<E>(E);

    let term: Fix<Sign> = inj(Sign::default());
    assert_eq!(*term.project::<Sign>().unwrap() as u8, 4);
}
