//! What the command prints for small parsers. The test `parsers` compiles what it prints.

mod cargo;
mod check;
mod declarations;
mod errors;
mod generics;
mod names;
#[path = "../support/mod.rs"]
mod support;

use support::{Package, text};

const PARSER: &str = "parser = { path = 'parser' }";
const EDITION: &str = "edition = '2024'";

/// A package whose one dependency, `parser`, has this source.
fn with_parser(name: &str, source: &str) -> Package {
    let package = Package::new(name, PARSER);
    package.library("parser", EDITION, source);
    package
}

/// Requires each of the parts, whatever the layout.
#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    let squeeze = |text: &str| {
        let text: String = text.split_whitespace().collect();
        text.replace(",}", "}")
            .replace(",)", ")")
            .replace(",>", ">")
    };
    for part in parts {
        assert!(
            squeeze(text).contains(&squeeze(part)),
            "no `{part}` in:\n{text}"
        );
    }
}

impl Package {
    /// Requires one error with these parts, and no other output.
    #[track_caller]
    fn refuses(&self, arguments: &str, parts: &[&str]) {
        let output = self.run(arguments);
        let stderr = text(&output.stderr);
        assert_eq!(output.status.code(), Some(1), "{stderr}");
        assert_eq!(text(&output.stdout), "");
        assert!(stderr.starts_with("error: "), "{stderr}");
        assert_has(&stderr, parts);
    }
}
