//! `#[ast]`: serde's attributes and JSON, beside those of the plain types.
#![deny(warnings)]

use serde_json::{from_str, to_string};
use variants::prelude::*;

macro_rules! twins {
    ($($(#[$ast:meta])? mod $name:ident $(#[$sort:meta])?;)*) => {$(
        $(#[$ast])?
        mod $name {
            use serde::{Deserialize, Serialize};

            $(#[$sort])?
            #[derive(Debug, Serialize, Deserialize)]
            pub enum Expr {
                Break,
                Number(Option<i64>),
                Loop(Vec<Expr>),
                Call(Invocation),
                Path {
                    #[serde(rename = "Call::name")]
                    name: String,
                    #[serde(rename = "self::axis", alias = "super::axis")]
                    axis: u8,
                    #[serde(skip)]
                    cache: Option<Box<Expr>>,
                },
            }

            #[derive(Debug, Serialize, Deserialize)]
            pub struct Invocation {
                #[serde(default, skip_serializing_if = "Vec::is_empty")]
                pub arguments: Vec<Expr>,
                #[serde(default)]
                pub options: Options,
            }

            #[derive(Debug, Default, Serialize, Deserialize)]
            pub struct Options {
                pub limit: Option<Box<Expr>>,
            }
        }
    )*};
}

twins! {
    mod plain;
    #[ast(Stored)] mod ported #[sort];
}

type Term = Fix<ported::Stored>;

#[test]
fn a_term_and_its_plain_enum_read_each_others_json() {
    let text = r#"{"Loop":["Break",{"Break":null},{"Call":{}},{"Path":{"Call::name":"f","super::axis":1}}]}"#;
    let (plain, term): (plain::Expr, Term) = (from_str(text).unwrap(), from_str(text).unwrap());
    assert_eq!(format!("{term:?}"), format!("{plain:?}"));

    let written = to_string(&term).unwrap();
    assert_eq!(
        written,
        to_string(&plain)
            .unwrap()
            .replace(r#""Break""#, r#"{"Break":null}"#)
    );
    assert_eq!(
        format!("{:?}", from_str::<plain::Expr>(&written).unwrap()),
        format!("{plain:?}")
    );
}

#[test]
fn a_bare_name_is_only_a_case_without_fields() {
    let error = |text| from_str::<Term>(text).unwrap_err().to_string();
    assert!(error(r#""Number""#).contains("`Number` has fields"));
    assert!(error(r#""Continue""#).contains("`Continue`"));
    assert!(error("7").contains("a term of the sort `Expr`"));
}
