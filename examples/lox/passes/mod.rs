//! The passes, in the order in which they run. The first four work between any languages that have
//! what they build, and are joined into one traversal.

mod fold;
mod for_loops;
mod functions;
mod grouping;
mod logic;
mod resolve;
mod scopes;

use std::fmt::{Display, from_fn};

use variants::Tree;
use variants::passes::join;
use variants::prelude::*;

pub use self::fold::FoldConstants;
pub use self::for_loops::ForToWhile;
pub use self::functions::FunToVar;
pub use self::grouping::Ungroup;
pub use self::logic::LogicToChoose;
pub use self::resolve::Resolve;
use crate::error::Error;
use crate::languages::*;
use crate::syntax::Stmt;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Stage {
    /// The surface language, before any pass
    Parse,
    /// Remove parentheses
    Grouping,
    /// Turn `for` into `while`
    For,
    /// Turn `and` and `or` into one kind of choice
    Logic,
    /// Turn function declarations into variables
    Functions,
    /// Turn names into slots
    Resolve,
    /// Fold constants
    Fold,
}

/// Why there is no program to run.
pub enum Stopped {
    /// The statements at the stage that was asked for.
    Dump(Vec<Box<dyn Display>>),
    Error(Error),
}

pub fn compile(
    program: Program<Surface>,
    dump_after: Option<Stage>,
) -> Result<Program<Core>, Stopped> {
    let dump = Dump(dump_after);
    let program = dump.after(Stage::Parse, program)?;
    let program = match dump_after {
        Some(Stage::Grouping | Stage::For | Stage::Logic) => desugar_in_turn(program, &dump)?,
        _ => join!(Ungroup, ForToWhile, LogicToChoose, FunToVar).run(program),
    };
    let program = dump.after(Stage::Functions, program)?;
    let program = Resolve::default()
        .try_run(program)
        .map_err(Stopped::Error)?;
    let program = dump.after(Stage::Resolve, program)?;
    dump.after(Stage::Fold, FoldConstants.run(program))
}

/// The same passes one by one, since the joined pass builds no language in between.
fn desugar_in_turn(program: Program<Surface>, dump: &Dump) -> Result<Program<Desugared>, Stopped> {
    let program: Program<Ungrouped> = dump.after(Stage::Grouping, Ungroup.run(program))?;
    let program: Program<WhileOnly> = dump.after(Stage::For, ForToWhile.run(program))?;
    let program: Program<Branching> = dump.after(Stage::Logic, LogicToChoose.run(program))?;
    Ok(FunToVar.run(program))
}

struct Dump(Option<Stage>);

impl Dump {
    fn after<L: Language + 'static>(
        &self,
        stage: Stage,
        program: Program<L>,
    ) -> Result<Program<L>, Stopped>
    where
        for<'a> Tree<'a, L, Stmt>: Display,
    {
        if self.0 != Some(stage) {
            return Ok(program);
        }
        let tree = |statement: Fix<L, Stmt>| from_fn(move |f| write!(f, "{}", statement.tree()));
        Err(Stopped::Dump(
            program
                .into_iter()
                .map(|statement| Box::new(tree(statement)) as _)
                .collect(),
        ))
    }
}
