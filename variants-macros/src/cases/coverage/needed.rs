//! Which of the arms for one case are needed to cover it.
//!
//! `Step(Up, n)` may be a pattern on a payload, which counts toward coverage, or a nested one, which
//! covers nothing. If later arms seem to cover all that it matches, it does not matter which. The
//! arms that are left are the needed ones, and rustc checks that they are exhaustive.

use std::collections::BTreeSet;

use super::demands::{Demand, Demands, Kind, Position, demands_of};
use crate::cases::heads::Alternative;
use crate::cases::pattern::{Brackets, Pattern};

/// The indices of the needed alternatives, among those for one case or for a tuple.
pub fn needed(alternatives: &[&Alternative]) -> Vec<usize> {
    if let Some(index) = alternatives.iter().position(|it| takes_all(it)) {
        return vec![index];
    }
    let unguarded = alternatives
        .iter()
        .enumerate()
        .filter(|(_, it)| !it.is_guarded);
    let arms: Vec<(usize, Vec<Demands>)> = unguarded
        .map(|(index, it)| (index, demands_of(&it.pattern).unwrap_or_default()))
        .collect();
    let all: Vec<&Demands> = arms.iter().flat_map(|(_, rows)| rows).collect();
    let (mut indices, mut needed) = (Vec::new(), Vec::new());
    for (index, rows) in arms.iter().rev() {
        let later = Later {
            needed: &needed,
            all: &all,
        };
        let is_spare = |row| has_lone_literal(row, &all) || later.cover(row, 0);
        if rows.is_empty() || !rows.iter().all(is_spare) {
            indices.insert(0, *index);
            needed.extend(rows);
        }
    }
    indices
}

/// Whether this alone covers its case, which is then a struct, or its tuple.
pub fn takes_all(alternative: &Alternative) -> bool {
    fn asks_nothing(pattern: &Pattern, is_outermost: bool) -> bool {
        let is_free = match pattern {
            Pattern::Leaf(leaf) => matches!(**leaf, syn::Pat::Wild(_) | syn::Pat::Rest(_)),
            Pattern::Compound(it) => match &it.constructor {
                Some(named) => is_outermost && !crate::cases::heads::is_variant(&named.path),
                None => it.brackets == Brackets::Round,
            },
            _ => true,
        };
        let is_outermost = is_outermost && !matches!(pattern, Pattern::Compound(_));
        is_free
            && pattern
                .inner()
                .iter()
                .all(|it| asks_nothing(it, is_outermost))
    }

    !alternative.is_guarded && asks_nothing(&alternative.pattern, true)
}

/// Literals are exhaustive only with ranges or constants beside them.
fn has_lone_literal(row: &Demands, all: &[&Demands]) -> bool {
    let is_literal = |it: &Demand| matches!(it.kind, Kind::Literal(_));
    let only_literals = |position| {
        all.iter()
            .filter_map(|row| row.get(position))
            .all(is_literal)
    };
    (row.iter()).any(|(position, own)| is_literal(own) && only_literals(position))
}

/// Both constructors of each standard type that has two.
pub const PAIRS: [[&str; 2]; 3] = [["None", "Some"], ["Err", "Ok"], ["false", "true"]];

/// What some rows demand at one position.
pub fn named_at<'a>(rows: &[&'a Demands], position: &Position) -> BTreeSet<&'a Demand> {
    rows.iter().filter_map(|row| row.get(position)).collect()
}

struct Later<'a> {
    needed: &'a [&'a Demands],
    all: &'a [&'a Demands],
}

impl Later<'_> {
    /// Whether the needed arms after it match all that `row` does.
    fn cover(&self, row: &Demands, depth: usize) -> bool {
        const DEEPEST: usize = 8;

        let agrees = |later: &&&Demands| {
            let is_allowed = |(position, it): (_, &Demand)| {
                row.get(position).is_none_or(|own| own.key == it.key)
            };
            later.iter().all(is_allowed)
        };
        // For each arm that may match, a position at which it asks for more than `row` gives.
        let open = (self.needed.iter().filter(agrees))
            .map(|later| later.keys().find(|position| !row.contains_key(*position)));
        let Some(open) = open.collect::<Option<BTreeSet<&Position>>>() else {
            return true;
        };
        let covers_each = |position: &Position, options: BTreeSet<&Demand>| {
            options.into_iter().all(|option| {
                let mut narrower = row.clone();
                narrower.insert(position.clone(), option.clone());
                self.cover(&narrower, depth + 1)
            })
        };
        let split = open
            .into_iter()
            .find_map(|position| Some((position, self.every_constructor(position)?)));
        depth < DEEPEST && split.is_some_and(|(position, options)| covers_each(position, options))
    }

    /// The constructors at a position, if the arms name all that there are.
    fn every_constructor(&self, position: &Position) -> Option<BTreeSet<&Demand>> {
        let named = named_at(self.needed, position);
        let is_standard = PAIRS
            .iter()
            .any(|pair| named.iter().map(|it| &it.key).eq(pair));
        // If one were missing, and no needed arm took it, they would all be unreachable.
        let goes_elsewhere = |row: &Demands| {
            (0..position.len()).step_by(2).any(|len| {
                row.get(&position[..len])
                    .is_some_and(|it| it.key != position[len])
            })
        };
        let all_choose =
            (self.needed.iter()).all(|row| row.contains_key(position) || goes_elsewhere(row));
        (is_standard || all_choose && named == named_at(self.all, position)).then_some(named)
    }
}
