//! What works another way without `std`. `.ci/run` runs this with no features as well.

use variants::prelude::*;

#[variant]
#[derive(Debug)]
#[allow(dead_code, reason = "it is only printed")]
struct Name(&'static str);

#[variant]
#[derive(Debug)]
struct Cast<E> {
    to: Fix<Name>,
    values: Vec<E>,
}

#[test]
fn the_tree_shows_payloads_in_their_line_and_children_below() {
    let term: Fix<cases![Name, Cast]> = term!(Cast {
        to: Name("int"),
        values: vec![Name("a"), Name("b")]
    });
    let lines = [
        "Cast { to: Name(\"int\"), values: [_, _] }",
        "  Name(\"a\")",
        "  Name(\"b\")",
    ];
    assert_eq!(term.to_string(), lines.join("\n"));
}
