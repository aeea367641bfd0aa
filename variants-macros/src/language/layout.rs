//! Which variant of its flat enum each case is.
//!
//! An inherited case keeps its slot, and a removed one leaves a gap. A pass between a language and its
//! extension then maps each variant to itself, and most of their tables are the same types.

use syn::Path;

use super::part::{Part, Source};
use super::summary::Summary;
use crate::cases::row::width;

/// `model` is the parent whose slots are kept.
pub fn assign_slots(part: &mut Part<'_>, model: Option<(&Path, &Summary)>) {
    let cases = model
        .iter()
        .flat_map(|(_, summary)| &summary.sorts)
        .filter(|(sort, _)| *sort == part.name);
    let inherited_slots = cases
        .flat_map(|(_, cases)| cases)
        .map(|case| case.slot + 1)
        .max()
        .unwrap_or(0);
    let is_from_model = |source| matches!((source, model), (Source::Inherited(parent, _), Some((model, _))) if std::ptr::eq(parent, model));

    let mut is_taken = [false; crate::cases::row::MOST_CASES];
    let (from_base, others): (Vec<_>, Vec<_>) = part
        .entries
        .iter_mut()
        .partition(|entry| entry.inherited_from_base().is_some());
    from_base
        .iter()
        .for_each(|entry| is_taken[entry.slot] = true);
    let count = from_base.len() + others.len();
    let unplaced: Vec<_> = (others.into_iter())
        .filter(|entry| {
            !is_from_model(entry.source) || std::mem::replace(&mut is_taken[entry.slot], true)
        })
        .collect();

    // Gaps are filled only to keep from widening the enum, since a pass is cheapest where they stay.
    let room = width(count.max(inherited_slots));
    let free = (inherited_slots..room)
        .chain(0..inherited_slots)
        .filter(|slot| !is_taken[*slot]);
    for (entry, slot) in unplaced.into_iter().zip(free) {
        entry.slot = slot;
    }
    part.slots = part
        .entries
        .iter()
        .map(|entry| entry.slot + 1)
        .fold(inherited_slots, usize::max);
}
