//! Which types the mirror declares, and how.
//!
//! A type *holds* a sort if it is one, or has one anywhere inside. Those types are declared again.
//! Every other type is a *payload*, which the mirror uses as the parser defined it.

mod candidates;
mod choices;
mod declare;
mod derives;
mod flatten;
mod graph;
mod holders;
mod mirror;
mod parameters;
mod roots;
mod uses;

use anyhow::Result;

pub use self::candidates::candidates;
pub use self::choices::Choices;
pub use self::mirror::{Declaration, DeclaredField, DeclaredVariant, Mirror, field_label};
pub use self::roots::Roots;
use crate::resolve::Index;

pub fn build(index: &mut Index, roots: &Roots, choices: &Choices) -> Result<Mirror> {
    let mut uses = uses::Uses::find(index, roots, choices)?;
    let plans = parameters::plan(index, roots, &mut uses)?;
    let mut declarations = declare::all(index, &mut uses, &plans)?;
    let case_counts = flatten::name_cases(index, &mut declarations)?;
    derives::choose(index, &mut declarations)?;
    let lists = choices.lists.iter().map(|list| {
        let name = index.describe(&list.clone().alone());
        format!("`{name}` is built again from its items, so whatever else it holds is lost")
    });
    Ok(Mirror {
        declarations,
        case_counts,
        warnings: uses.graph.blind_spots.into_iter().chain(lists).collect(),
    })
}
