//! The code of `docs/guide.md`, with its assertions.

#[test]
fn the_guide_runs() {
    const PROGRAM: &str = include_str!(concat!(env!("OUT_DIR"), "/guide.rs"));

    assert!(
        PROGRAM.matches("assert").count() > 20,
        "the guide's code was not found"
    );
    include!(concat!(env!("OUT_DIR"), "/guide.rs"));
}
