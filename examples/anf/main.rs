//! Takes a small imperative language through type checking, optimizing rules and A-normal form.

mod check;
mod evaluate;
mod languages;
mod normalize;
mod optimize;
mod parse;
#[cfg(test)]
mod random;

use variants::Pass;

use self::languages::{Error, lines};

fn main() {
    let Ok([_, source]) = <[_; 2]>::try_from(Vec::from_iter(std::env::args_os())) else {
        eprintln!("usage: anf 'x = 2 * 3; while 0 < x + 0 {{ print x * x; x = x - 2; }}'");
        std::process::exit(1);
    };
    let source = source.to_string_lossy().replace(char::is_whitespace, " ");
    if let Err((span, message)) = run(&source) {
        let indent = " ".repeat(source[..span.start].chars().count());
        let marks = "^".repeat(source[span].chars().count().max(1));
        eprintln!("error: {message}\n  {source}\n  {indent}{marks}");
        std::process::exit(1);
    }
}

fn run(source: &str) -> Result<(), Error> {
    let parsed = parse::Parser(source, 0).statements("")?;
    println!("parsed\n{}", lines(&parsed));
    let mut check = check::Check::default();
    let typed = check.try_run(parsed)?;
    let types = check.0.iter().map(|(name, it)| format!("{name}: {it:?}"));
    println!("typed\n{}", lines(types));
    let optimized = Vec::from_iter(typed.into_iter().map(optimize::optimize));
    println!("optimized\n{}", lines(&optimized));
    let normal = normalize::Normalize::default().run(optimized);
    println!("A-normal form\n{}\noutput", lines(&normal));
    evaluate::run(&normal, &mut Default::default(), &mut |n| println!("  {n}"));
    Ok(())
}
