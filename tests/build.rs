//! Joins the Rust blocks of the guide into one program, which `tests/guide.rs` runs.

use std::path::Path;
use std::{env, fs};

fn main() {
    const GUIDE: &str = "../docs/guide.md";

    println!("cargo::rerun-if-changed={GUIDE}");
    let guide = fs::read_to_string(GUIDE).expect("the guide is readable");
    let blocks = guide
        .split("```")
        .filter_map(|block| block.strip_prefix("rust"));
    let program = format!("{{{}}}", blocks.collect::<String>());
    let output = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&output).join("guide.rs"), program).expect("OUT_DIR is writable");
}
