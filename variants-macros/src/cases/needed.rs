//! Which arms a match needs in order to be exhaustive.
//!
//! `Step(Up, n)` may be a pattern on a payload, which rustc must see to check coverage, or a nested
//! one, which it cannot type. A nested pattern covers nothing, so other arms cover what it matches.
//! An arm that they seem to cover is therefore lowered by type, which suits both; the rest stay native.

use std::collections::{BTreeMap, BTreeSet};

use quote::ToTokens;
use syn::Pat;

use super::arms::Match;
use super::coverage::Coverage;
use super::pattern::{Head, constructor, distribute, has_nesting, needs_a_literal};
use crate::names::CaseKey;

/// The way down to a part of a case: a constructor and one of its fields, and so on.
pub type Position = Vec<String>;

/// What a pattern without alternatives asks for at each position.
type Demands = BTreeMap<Position, String>;

/// The arms that cover nothing, or nothing that others do not, by arm and alternative.
pub struct Needs(BTreeSet<(usize, usize)>);

impl Needs {
    pub fn of(input: &Match, coverage: &Coverage) -> Self {
        let (mut spare, mut by_case) = (BTreeSet::new(), BTreeMap::<_, Vec<_>>::new());
        let unguarded = input
            .arms
            .iter()
            .zip(&coverage.arms)
            .filter(|(arm, _)| arm.guard.is_empty());
        let has_wildcard = unguarded
            .flat_map(|(_, heads)| heads)
            .any(|(_, head)| matches!(head, Head::Anything));
        for (number, (arm, alternatives)) in input.arms.iter().zip(&coverage.arms).enumerate() {
            for (index, (pattern, head)) in alternatives.iter().enumerate() {
                match head {
                    Head::Case(path) if arm.guard.is_empty() && !has_wildcard => {
                        by_case
                            .entry(CaseKey::of(path))
                            .or_default()
                            .push(((number, index), pattern));
                    }
                    _ => _ = spare.insert((number, index)),
                }
            }
        }
        for arms in by_case.values() {
            spare.extend(spare_arms(arms));
        }
        Self(spare)
    }

    pub fn is_needed(&self, arm: usize, alternative: usize) -> bool {
        !self.0.contains(&(arm, alternative))
    }
}

/// Of the arms of one case.
fn spare_arms<Id: Copy>(arms: &[(Id, &Pat)]) -> Vec<Id> {
    if let [(_, only)] = arms
        && !needs_a_literal(only)
        && !has_nesting(only)
    {
        return Vec::new();
    }
    let rows: Vec<Vec<Demands>> = arms.iter().map(|(_, pattern)| rows_of(pattern)).collect();
    let all: Vec<&Demands> = rows.iter().flatten().collect();
    let (mut spare, mut needed) = (Vec::new(), Vec::new());
    for ((id, _), rows) in arms.iter().zip(&rows).rev() {
        let is_spare = |row: &Demands| {
            has_lone_literal(row, &all)
                || Later {
                    needed: &needed,
                    all: &all,
                }
                .cover(row, 0)
        };
        if !rows.is_empty() && rows.iter().all(is_spare) {
            spare.push(*id);
        } else {
            needed.extend(rows);
        }
    }
    spare
}

const LITERAL: char = '=';

/// Literals are exhaustive only with ranges or constants beside them.
fn has_lone_literal(row: &Demands, all: &[&Demands]) -> bool {
    let only_literals = |position| {
        all.iter()
            .filter_map(|row| row.get(position))
            .all(|key: &String| key.starts_with(LITERAL))
    };
    row.keys().any(only_literals)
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
            later
                .iter()
                .all(|(position, key)| row.get(position).is_none_or(|own| own == key))
        };
        let open = self
            .needed
            .iter()
            .filter(agrees)
            .map(|later| later.keys().find(|position| !row.contains_key(*position)));
        let Some(open) = open.collect::<Option<BTreeSet<&Position>>>() else {
            return true;
        };
        let covers_each = |position: &Position, keys: BTreeSet<&str>| {
            keys.into_iter().all(|key| {
                let mut narrower = row.clone();
                narrower.insert(position.clone(), key.to_owned());
                self.cover(&narrower, depth + 1)
            })
        };
        let split = open
            .into_iter()
            .find_map(|position| Some((position, self.every_constructor(position)?)));
        depth < DEEPEST && split.is_some_and(|(position, keys)| covers_each(position, keys))
    }

    /// The constructors at a position, if the arms name all that there are.
    fn every_constructor(&self, position: &Position) -> Option<BTreeSet<&str>> {
        fn named<'a>(rows: &[&'a Demands], position: &Position) -> BTreeSet<&'a str> {
            rows.iter()
                .filter_map(|row| row.get(position))
                .map(String::as_str)
                .collect()
        }

        let keys = named(self.needed, position);
        let is_standard = [["None", "Some"], ["Err", "Ok"], ["false", "true"]]
            .iter()
            .any(|pair| keys.iter().eq(pair));
        // If one were missing, and no needed arm took it, they would all be unreachable.
        let goes_elsewhere = |row: &Demands| {
            (0..position.len()).step_by(2).any(|len| {
                row.get(&position[..len])
                    .is_some_and(|key| *key != position[len])
            })
        };
        let all_choose = self
            .needed
            .iter()
            .all(|row| row.contains_key(position) || goes_elsewhere(row));
        (is_standard || all_choose && keys == named(self.all, position)).then_some(keys)
    }
}

fn rows_of(pattern: &Pat) -> Vec<Demands> {
    let choices = distribute(pattern, &|_| true).unwrap_or_default();
    let row = |choice: &Pat| {
        let mut demands = Demands::new();
        collect(choice, &Position::new(), &mut demands);
        demands
    };
    choices.iter().map(row).collect()
}

fn collect(pattern: &Pat, position: &Position, demands: &mut Demands) {
    match pattern {
        Pat::Ident(syn::PatIdent {
            subpat: Some((_, inner)),
            ..
        }) => collect(inner, position, demands),
        Pat::Paren(paren) => collect(&paren.pat, position, demands),
        Pat::Reference(reference) => collect(&reference.pat, position, demands),
        _ => {
            // A tuple asks nothing by itself.
            if let Some(key) = key_of(pattern).filter(|_| !matches!(pattern, Pat::Tuple(_))) {
                demands.insert(position.clone(), key);
            }
            for (inner, field) in fields(pattern, position) {
                collect(field, &inner, demands);
            }
        }
    }
}

fn key_of(pattern: &Pat) -> Option<String> {
    Some(match pattern {
        _ if let Some(path) = constructor(pattern) => CaseKey::of(&path).name,
        Pat::Wild(_) | Pat::Rest(_) | Pat::Ident(_) => return None,
        Pat::Tuple(_) => "()".to_owned(),
        Pat::Slice(slice) => format!(
            "[{} {:?}]",
            slice.elems.len(),
            slice.elems.iter().position(is_rest)
        ),
        _ if needs_a_literal(pattern) => format!("{LITERAL}{}", pattern.to_token_stream()),
        _ => pattern.to_token_stream().to_string(),
    })
}

fn is_rest(pattern: &Pat) -> bool {
    match pattern {
        Pat::Ident(binding) => binding
            .subpat
            .as_ref()
            .is_some_and(|(_, inner)| is_rest(inner)),
        other => matches!(other, Pat::Rest(_)),
    }
}

/// The fields of a constructor, a tuple or a slice, each with its position. Those after `..` count
/// from the end, and so have a position that starts with `-`.
pub fn fields<'a>(pattern: &'a Pat, position: &Position) -> Vec<(Position, &'a Pat)> {
    let inner =
        |name: String| [&position[..], &[key_of(pattern).unwrap_or_default(), name]].concat();
    let items = match pattern {
        Pat::Struct(record) => {
            return record
                .fields
                .iter()
                .map(|field| {
                    (
                        inner(field.member.to_token_stream().to_string()),
                        &*field.pat,
                    )
                })
                .collect();
        }
        Pat::TupleStruct(tuple) => &tuple.elems,
        Pat::Tuple(tuple) => &tuple.elems,
        Pat::Slice(slice) => &slice.elems,
        _ => return Vec::new(),
    };
    let rest = items.iter().position(is_rest).unwrap_or(usize::MAX);
    let name = |index: usize| {
        if index > rest {
            format!("-{}", items.len() - index)
        } else {
            index.to_string()
        }
    };
    items
        .iter()
        .enumerate()
        .map(|(index, item)| (inner(name(index)), item))
        .collect()
}
