//! Joins the Rust blocks of the guide into one program, which `tests/guide.rs` runs.

use std::path::Path;
use std::{env, fs};

fn code(page: &Path) -> String {
    let text = fs::read_to_string(page).expect("the guide is readable");
    text.split("```")
        .filter_map(|block| block.strip_prefix("rust"))
        .collect()
}

fn main() {
    const FIRST_PAGE: &str = "../docs/guide.md";
    const TOPICS: &str = "../docs/guide";

    println!("cargo::rerun-if-changed={FIRST_PAGE}\ncargo::rerun-if-changed={TOPICS}");
    // Each topic is a block, which sees what the first page declares.
    let topics = fs::read_dir(TOPICS)
        .expect("the guide has topics")
        .flatten();
    let topics: String = topics
        .map(|page| format!("{{{}}}", code(&page.path())))
        .collect();
    let program = format!("{{{}{topics}}}", code(Path::new(FIRST_PAGE)));
    let output = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&output).join("guide.rs"), program).expect("OUT_DIR is writable");
}
