//! Takes a small imperative language through type checking, optimizing rules and A-normal form.
//!
//! ```text
//! cargo run --example anf -- 'x = 2 * 3; while (0 < (x + 0)) { print x * x; x = x - 2; }'
//! ```

mod check;
mod evaluate;
mod languages;
mod normalize;
mod optimize;
mod parse;
#[cfg(test)]
mod random;

use std::process::ExitCode;

use self::languages::{Error, lines};

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args_os()
        .skip(1)
        .map(|it| it.to_string_lossy().into())
        .collect();
    let [source] = &arguments[..] else {
        eprintln!("usage: anf 'x = 1 + 2; if (x < 4) {{ print x; }} else {{ print !true; }}'");
        return ExitCode::FAILURE;
    };
    let source = source.replace(char::is_whitespace, " ");
    let Err(Error(span, message)) = run(&source) else {
        return ExitCode::SUCCESS;
    };
    let (indent, marks) = (
        " ".repeat(source[..span.start].chars().count()),
        "^".repeat(source[span].chars().count().max(1)),
    );
    eprintln!("error: {message}\n  {source}\n  {indent}{marks}");
    ExitCode::FAILURE
}

fn run(source: &str) -> Result<(), Error> {
    let parsed = parse::program(source)?;
    println!("parsed\n{}", lines(&parsed));
    let typed = check::program(parsed)?;
    println!("typed\n{}", check::variables(&typed));
    let optimized = optimize::program(typed);
    println!("optimized\n{}", lines(&optimized));
    let normal = normalize::program(optimized);
    println!("A-normal form\n{}", lines(&normal));
    println!("output");
    evaluate::program(&normal, &mut |value| println!("  {value}"));
    Ok(())
}
