//! The command line: arguments, diagnostics and exit codes.

use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::SimpleFile;
use codespan_reporting::term;

use crate::error::Error;
use crate::languages::{Program, Surface};
use crate::passes::{Stage, Stopped, compile};
use crate::runtime::{self, Failure};

// The codes of sysexits.h, as in the book.
const USAGE: u8 = 64;
const BAD_PROGRAM: u8 = 65;
const NO_INPUT: u8 = 66;
const RUNTIME_ERROR: u8 = 70;
const OUTPUT_ERROR: u8 = 74;

/// Runs a Lox program. Exits 65 after a syntax or resolution error, and 70 after a run-time error
#[derive(Parser)]
#[command(name = "lox")]
struct Arguments {
    /// The program, in UTF-8
    file: PathBuf,

    /// Print the tree after this pass, and stop
    #[arg(long, value_name = "PASS")]
    dump_after: Option<Stage>,

    /// Print the program as Lox source, and stop
    #[arg(long, conflicts_with = "dump_after")]
    print: bool,
}

/// Everything before the passes.
pub type FrontEnd = fn(&str) -> Result<Program<Surface>, Vec<Error>>;

pub fn main(front_end: FrontEnd) -> ExitCode {
    let arguments = match Arguments::try_parse() {
        Ok(arguments) => arguments,
        Err(error) if error.print().is_ok() && !error.use_stderr() => return ExitCode::SUCCESS,
        Err(_) => return ExitCode::from(USAGE),
    };
    run(&arguments, front_end).map_or_else(ExitCode::from, |()| ExitCode::SUCCESS)
}

fn run(arguments: &Arguments, front_end: FrontEnd) -> Result<(), u8> {
    let name = arguments.file.display().to_string();
    let unreadable = |code, cause: String| {
        eprintln!("error: cannot read {name}: {cause}");
        code
    };
    let bytes =
        std::fs::read(&arguments.file).map_err(|error| unreadable(NO_INPUT, error.to_string()))?;
    let source = crate::source::decode(&bytes).map_err(|cause| unreadable(BAD_PROGRAM, cause))?;
    let file = SimpleFile::new(name.as_str(), source.as_str());
    let program = front_end(&source).map_err(|errors| report(&file, &errors, BAD_PROGRAM))?;

    // A person at a terminal should see each line as it is printed.
    let capacity = if io::stdout().is_terminal() { 0 } else { 8192 };
    let mut output = BufWriter::with_capacity(capacity, io::stdout().lock());
    let outcome = if arguments.print {
        write_lines(&program, &mut output)
    } else {
        match compile(program, arguments.dump_after) {
            Ok(program) => runtime::run(&program, &mut output),
            Err(Stopped::Dump(trees)) => write_lines(&trees, &mut output),
            Err(Stopped::Error(error)) => return Err(report(&file, &[error], BAD_PROGRAM)),
        }
    };
    let flushed = output.flush().map_err(Failure::Output);
    outcome.and(flushed).map_err(|failure| match failure {
        Failure::Runtime(error) => report(&file, &[error], RUNTIME_ERROR),
        Failure::Output(error) => {
            eprintln!("error: cannot write the output: {error}");
            OUTPUT_ERROR
        }
    })
}

fn write_lines(lines: &[impl Display], output: &mut impl Write) -> Result<(), Failure> {
    lines
        .iter()
        .try_for_each(|line| writeln!(output, "{line}"))
        .map_err(Failure::Output)
}

fn report(file: &SimpleFile<&str, &str>, errors: &[Error], code: u8) -> u8 {
    const MOST_SHOWN: usize = 20;
    const LONGEST_QUOTED_LINE: usize = 500;

    for Error { message, span } in errors.iter().take(MOST_SHOWN) {
        let labels = span
            .iter()
            .map(|span| Label::primary((), span.start..span.end));
        let diagnostic = Diagnostic::error()
            .with_message(message)
            .with_labels_iter(labels);
        let (before, after) = file.source().split_at(span.map_or(0, |span| span.start));
        let line = before.rsplit('\n').take(1).chain(after.split('\n').take(1));
        let mut config = term::Config::default();
        if line.map(str::len).sum::<usize>() > LONGEST_QUOTED_LINE {
            config.display_style = term::DisplayStyle::Short;
        }
        let text = term::emit_into_string(&config, file, &diagnostic);
        eprint!("{}", text.unwrap_or_else(|_| format!("error: {message}\n")));
    }
    if errors.len() > MOST_SHOWN {
        eprintln!(
            "error: {} more errors are not shown",
            errors.len() - MOST_SHOWN
        );
    }
    code
}
