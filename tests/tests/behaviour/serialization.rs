//! The serde format.

use serde::{Deserialize, Serialize};
use variants::prelude::*;
use variants::serde::{DEFAULT_DEPTH_LIMIT, with_depth_limit};
use variants_tests::arith::*;
use variants_tests::statements::*;

#[variant]
#[derive(Debug, PartialEq, Serialize, Deserialize)]
enum Op<E> {
    Nil,
    Not(E),
}

#[variant]
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Unit;

#[language(extends(Surface), add(Op, Unit), annotation = (u32, u32))]
struct Stored;

fn stored() -> Fix<Stored> {
    let shapes = inj(Plus(
        inj(Op::Not(inj(Op::Nil))),
        inj(Unit).annotated((4, 5)),
    ));
    inj(Times(program(), shapes)).annotated((0, 9))
}

fn read<L: Language>(text: &str) -> Result<Fix<L>, String>
where
    Fix<L>: for<'de> Deserialize<'de>,
{
    let mut deserializer = serde_json::Deserializer::from_str(text);
    deserializer.disable_recursion_limit();
    Fix::deserialize(&mut deserializer).map_err(|error| error.to_string())
}

/// Users have files in this format. Never edit the fixtures; add new ones.
#[test]
fn the_stored_format_is_read_and_written_unchanged() {
    let json = include_str!("../../fixtures/format-1.json");
    assert_eq!(
        read::<Stored>(json).unwrap().to_string(),
        stored().to_string()
    );
    assert_eq!(serde_json::to_string(&stored()).unwrap(), json.trim_end());
}

#[test]
fn a_format_that_does_not_describe_itself_works() {
    let bytes = postcard::to_allocvec(&stored()).unwrap();
    assert_eq!(
        postcard::from_bytes::<Fix<Stored>>(&bytes)
            .unwrap()
            .to_string(),
        stored().to_string()
    );
    assert_eq!(
        postcard::to_allocvec(&num::<E1>(1)).unwrap(),
        b"\x01\x05Const\x02"
    );
}

#[test]
fn any_language_with_the_cases_reads_it() {
    let text = serde_json::to_string(&x::<Stored>().annotated((1, 2))).unwrap();
    assert_eq!(read::<E1Flipped>(&text), Ok(x()));
    assert_eq!(read::<Minus<Surface, Square>>(&text), Ok(x()));
    assert_eq!(
        read::<Stored>(r#"{"@":[1,2],"Const":1}"#)
            .unwrap()
            .annotation(),
        Some(&(1, 2))
    );
}

#[test]
fn a_payload_may_borrow_from_the_input() {
    #[variant]
    #[derive(Deserialize)]
    struct Call<'a, E>(&'a str, Vec<E>);

    let text = String::from(r#"{"Call":["f",[{"Call":["g",[]]}]]}"#);
    let term: Fix<Call<'_>> = serde_json::from_str(&text).unwrap();
    assert_eq!(
        Vec::from_iter(
            term.descendants()
                .map(|term| term.project::<Call<'_>>().unwrap().0)
        ),
        ["f", "g"]
    );
}

#[test]
fn a_static_payload_borrows_from_static_input() {
    #[variant]
    #[derive(Deserialize)]
    struct Name(&'static str);

    let term: Fix<Name> = serde_json::from_str(r#"{"Name":"x"}"#).unwrap();
    assert_eq!(term.project::<Name>().unwrap().0, "x");
}

#[test]
fn bad_input_is_a_clear_error() {
    let error = |text| read::<Core>(text).unwrap_err();
    assert!(
        error(r#"{"Square":{"Const":1}}"#).starts_with(
            "unknown case `Square`; the cases of `Expr` are: Block, Const, Plus, Times"
        )
    );
    assert!(error(r#"{"Print":{"Const":1}}"#).starts_with("unknown case `Print`"));
    assert!(
        error(r#"{"Const":1,"Const":2}"#)
            .starts_with("a term has one case, but `Const` is a second")
    );
    assert!(error("{}").starts_with("a term needs a case"));
    assert!(error("1").contains("expected a term of the sort `Expr`"));
}

#[test]
fn two_cases_of_one_name_are_refused_both_ways() {
    mod other {
        #[variants::variant]
        #[derive(Debug, serde::Serialize, serde::Deserialize)]
        pub struct Const(pub i64);
    }
    type Both = cases![Const, other::Const];

    let message = "the language has 2 cases named `Const`";
    assert!(
        serde_json::to_string(&num::<Both>(1))
            .unwrap_err()
            .to_string()
            .starts_with(message)
    );
    assert!(
        read::<Both>(r#"{"Const":1}"#)
            .unwrap_err()
            .starts_with(message)
    );
}

#[test]
fn nesting_is_limited_and_the_limit_can_be_raised() {
    let nested = |depth| (1..depth).fold(num::<Sugared>(1), |term, _| inj(Square(term)));
    let at_the_limit = serde_json::to_string(&nested(DEFAULT_DEPTH_LIMIT)).unwrap();
    assert_eq!(read(&at_the_limit), Ok(nested(DEFAULT_DEPTH_LIMIT)));

    let message = "terms are nested more than 20000 deep";
    assert!(
        serde_json::to_string(&nested(DEFAULT_DEPTH_LIMIT + 1))
            .unwrap_err()
            .to_string()
            .starts_with(message)
    );
    let deep = with_depth_limit(50_000, || serde_json::to_string(&nested(50_000))).unwrap();
    assert!(read::<Sugared>(&deep).unwrap_err().starts_with(message));
    assert!(with_depth_limit(50_000, || read(&deep)) == Ok(nested(50_000)));
}

#[test]
fn a_term_borrows_from_its_input_only_if_its_cases_do() {
    #[variant]
    #[derive(Deserialize)]
    struct Owns<'a, E>(std::borrow::Cow<'a, str>, Vec<E>);

    #[variant]
    #[derive(Deserialize)]
    struct Borrows<'a, E>(#[serde(borrow)] std::borrow::Cow<'a, str>, Vec<E>);

    let owned: Fix<Owns<'static>> = serde_json::from_reader(&br#"{"Owns":["f",[]]}"#[..]).unwrap();
    assert_eq!(owned.project::<Owns<'_>>().unwrap().0, "f");
    let borrowed: Fix<Borrows<'_>> = serde_json::from_str(r#"{"Borrows":["f",[]]}"#).unwrap();
    assert!(matches!(
        borrowed.project::<Borrows<'_>>().unwrap().0,
        std::borrow::Cow::Borrowed("f")
    ));
}

#[test]
fn a_payload_that_serde_skips_needs_no_impl() {
    #[derive(Default)]
    struct Cache;

    #[variant]
    #[derive(Serialize, Deserialize)]
    struct Memo<#[data] T, E>(#[serde(skip)] T, Vec<E>);

    let text = r#"{"Memo":[[{"Memo":[[]]}]]}"#;
    let term: Fix<Memo<Cache>> = serde_json::from_str(text).unwrap();
    assert_eq!(serde_json::to_string(&term).unwrap(), text);
}

#[test]
fn a_term_may_be_flattened_beside_other_fields() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Entry {
        #[serde(flatten)]
        term: Option<Fix<E1>>,
        #[serde(flatten)]
        more: std::collections::BTreeMap<String, serde_json::Value>,
    }

    let entry: Entry = serde_json::from_str(r#"{"line":7,"Const":1}"#).unwrap();
    assert_eq!((entry.term, &entry.more["line"]), (Some(num(1)), &7.into()));
}

#[test]
fn a_format_that_would_drop_a_case_is_refused() {
    #[variant]
    #[derive(Serialize)]
    struct Return<E>(Option<E>);

    let error = toml::to_string(&inj::<Return, _>(Return(None))).unwrap_err();
    assert_eq!(
        error.to_string(),
        "this format would leave out the case `Return`"
    );
}

#[test]
fn a_case_may_be_stored_under_another_name() {
    #[variant(rename = "nil")]
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Nil;

    let term: Fix<Nil> = serde_json::from_str(r#"{"nil":null}"#).unwrap();
    assert_eq!(
        (
            serde_json::to_string(&term).unwrap().as_str(),
            term.case().name()
        ),
        (r#"{"nil":null}"#, "Nil")
    );
    assert!(serde_json::from_str::<Fix<Nil>>(r#"{"Nil":null}"#).is_err());
}

#[test]
fn an_error_of_the_format_in_an_ignored_value_is_not_hidden() {
    struct Broken;

    impl std::io::Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> {
            Err(std::io::ErrorKind::TimedOut.into())
        }
    }

    for cut in [r#"{"Const":1,"note":[1,"#, r#"{"note":[1,"#] {
        let ended = serde_json::from_str::<Fix<Const>>(cut).unwrap_err();
        let failed =
            serde_json::from_reader::<_, Fix<Const>>(std::io::Read::chain(cut.as_bytes(), Broken));
        assert!(ended.is_eof() && failed.unwrap_err().is_io(), "{cut}");
    }
}
