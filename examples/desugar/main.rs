//! Removes `Square` from an expression, with one pass that works for any language.
//!
//! ```text
//! cargo run --example desugar -- '(1 + 2)^2 * 3'
//! ```

mod parse;

use std::io::Write;
use std::process::ExitCode;

use variants::prelude::*;

#[variant]
#[derive(Clone, Debug)]
struct Const(i64);

#[variant]
#[derive(Clone, Debug)]
struct Plus<E>(E, E);

#[variant]
#[derive(Clone, Debug)]
struct Times<E>(E, E);

#[variant]
#[derive(Clone, Debug)]
struct Square<E>(E);

type Surface = cases![Const, Plus, Times, Square];
type Core = Minus<Surface, Square>;

struct Desugar;

#[pass]
impl<L, M: Has<Times> + Cloneable> Pass<L, M> for Desugar {
    fn square(&mut self, Square(x): Square) -> Fix<M> {
        let x = self.run(x);
        inj(Times(x.clone(), x))
    }
}

/// Takes either language. `None` means overflow.
fn eval<L: Within<Surface>>(term: &Fix<L>) -> Option<i64> {
    with_stack(|| {
        cases!(match term {
            Const(n) => Some(*n),
            Plus(a, b) => eval(a)?.checked_add(eval(b)?),
            Times(a, b) => eval(a)?.checked_mul(eval(b)?),
            Square(x) => eval(x)?.checked_pow(2),
        })
    })
}

/// Each `Square` doubles its operand, so this is worked out before the pass runs.
fn desugared_size(term: &Fix<Surface>) -> u64 {
    term.fold_ref(|term, sizes| {
        let copies = if term.project::<Square>().is_some() {
            2
        } else {
            1
        };
        sizes
            .fold(0, u64::saturating_add)
            .saturating_mul(copies)
            .saturating_add(1)
    })
}

fn case_names<L: Language>() -> String {
    L::cases()
        .iter()
        .map(|case| case.name())
        .collect::<Vec<_>>()
        .join(", ")
}

fn report(text: &str) -> Result<String, String> {
    const MOST_NODES: u64 = 10_000;
    const OVERFLOW: &str = "overflow: the value does not fit in 64 bits";

    let surface = parse::expression(text)?;
    let before = eval(&surface).ok_or(OVERFLOW)?;
    if desugared_size(&surface) > MOST_NODES {
        return Err(format!(
            "the result is too large to print: it has over {MOST_NODES} nodes"
        ));
    }
    let core: Fix<Core> = Desugar.run(surface.clone());
    let after = eval(&core).ok_or(OVERFLOW)?;
    Ok(format!(
        "expression  {text}\n\n\
         before      {surface:?}\n  cases     {}\n  value     {before}\n\n\
         after       {core:?}\n  cases     {}\n  value     {after}\n",
        case_names::<Surface>(),
        case_names::<Core>(),
    ))
}

fn main() -> ExitCode {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let report = match arguments.as_slice() {
        [] => report("((1 + 2)^2 + 1)^2"),
        [text] => report(&text.to_string_lossy()),
        _ => Err("give one expression, in quotes, as in '(1 + 2)^2 * 3'".to_owned()),
    };
    let printed = report.and_then(|text| {
        std::io::stdout()
            .write_all(text.as_bytes())
            .map_err(|error| error.to_string())
    });
    printed
        .inspect_err(|message| eprintln!("error: {message}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
