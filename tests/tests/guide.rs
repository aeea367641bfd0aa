//! The code of the guide, with its assertions.
#![allow(
    dead_code,
    unused_imports,
    reason = "a page shows more than it runs, and has its own imports"
)]

#[test]
fn the_guide_runs() {
    const PROGRAM: &str = include_str!(concat!(env!("OUT_DIR"), "/guide.rs"));

    assert!(
        PROGRAM.matches("assert").count() > 20,
        "the guide's code was not found"
    );
    include!(concat!(env!("OUT_DIR"), "/guide.rs"));
}
