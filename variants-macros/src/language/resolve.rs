//! Working out a language's cases from its parents and its options.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Path, Type};

use super::layout;
use super::options::{Options, Style};
use super::part::{Entry, Part, Source};
use super::summary::{self, CaseSummary, PlaceInParent, Summary};
use crate::cases::row::MOST_CASES;
use crate::errors::Errors;
use crate::names::CaseKey;
use crate::tokens::ungrouped;

pub struct Language<'a> {
    pub parts: Vec<Part<'a>>,
    /// The parent whose base this language shares, unless it is its own base.
    pub base_of: Option<&'a Path>,
    pub base: u64,
    pub annotation: Option<TokenStream>,
    pub style: Style,
    /// Each removed case, with the inherited entries of its name.
    pub removals: Vec<(&'a Path, Vec<Source<'a>>)>,
}

pub fn resolve<'a>(
    hash: u64,
    options: &'a Options,
    parents: &[Summary],
    errors: &mut Errors,
) -> Language<'a> {
    let annotation = annotation(options, parents);
    let mut language = Language {
        parts: Vec::new(),
        base_of: None,
        base: hash,
        annotation,
        style: options
            .display
            .unwrap_or(match parents.iter().any(|parent| parent.displayed) {
                true => Style::Cases,
                false => Style::Tree,
            }),
        removals: Vec::new(),
    };
    language.inherit(&options.parents, parents);
    for removed in &options.removed {
        language.remove(removed, errors);
    }
    language.add(hash, options, errors);
    language.arrange(errors);
    language.choose_base(hash, &options.parents, parents);
    let mut models = options.parents.iter().zip(parents);
    let model = models
        .clone()
        .find(|(_, parent)| parent.base == language.base)
        .or(models.next());
    for part in &mut language.parts {
        layout::assign_slots(part, model);
    }
    language
}

fn annotation(options: &Options, parents: &[Summary]) -> Option<TokenStream> {
    match options.annotation.as_ref().map(ungrouped) {
        Some(Type::Path(ty)) if CaseKey::of(&ty.path).name == "NoAnnotation" => None,
        Some(annotation) => Some(annotation.to_token_stream()),
        None => {
            let (parent, _) = options
                .parents
                .iter()
                .zip(parents)
                .find(|(_, summary)| summary.annotated)?;
            Some(quote!(<#parent as __v::Language>::Annotation))
        }
    }
}

impl<'a> Language<'a> {
    pub fn entries(&self) -> impl Iterator<Item = (&Part<'a>, &Entry<'a>)> {
        self.parts
            .iter()
            .flat_map(|part| part.entries.iter().map(move |entry| (part, entry)))
    }

    pub fn summary(&self) -> Summary {
        let summarize = |entry: &Entry<'_>| CaseSummary {
            name: entry.key.name.clone(),
            origin: entry.origin,
            slot: entry.slot,
            part_in_base: entry.in_base.map(|(_, part)| part),
        };
        let sorts = self.parts.iter().map(|part| {
            (
                part.name.clone(),
                part.entries.iter().map(summarize).collect(),
            )
        });
        Summary {
            base: self.base,
            annotated: self.annotation.is_some(),
            displayed: self.style == Style::Cases,
            sorts: sorts.collect(),
        }
    }

    fn part(&mut self, name: &str, sort: impl FnOnce() -> TokenStream) -> &mut Part<'a> {
        let index = self
            .parts
            .iter()
            .position(|part| part.name == name)
            .unwrap_or_else(|| {
                self.parts.push(Part {
                    name: name.to_owned(),
                    sort: sort(),
                    entries: Vec::new(),
                    slots: 0,
                });
                self.parts.len() - 1
            });
        &mut self.parts[index]
    }

    fn inherit(&mut self, paths: &'a [Path], parents: &[Summary]) {
        let mut origins = BTreeSet::new();
        for (parent, summary) in paths.iter().zip(parents) {
            for (number, (sort, cases)) in summary.sorts.iter().enumerate() {
                let literal = summary::number(number);
                let part = self.part(sort, || quote!(<#parent as __v::Part<#literal>>::Sort));
                let from_earlier_parents = part.entries.len();
                for case in cases.iter().filter(|case| origins.insert(case.origin)) {
                    let namesakes = part.entries[..from_earlier_parents]
                        .iter()
                        .filter(|e| e.key.name == case.name);
                    let unless = namesakes.map(|entry| entry.source).collect();
                    let position = PlaceInParent {
                        part: number,
                        slot: case.slot,
                    };
                    part.entries.push(Entry {
                        key: CaseKey {
                            name: case.name.clone(),
                            path: String::new(),
                        },
                        origin: case.origin,
                        slot: case.slot,
                        source: Source::Inherited(parent, position),
                        in_base: case.part_in_base.map(|part| (summary.base, part)),
                        unless,
                    });
                }
            }
        }
    }

    fn remove(&mut self, removed: &'a Path, errors: &mut Errors) {
        let name = CaseKey::of(removed).name;
        let entries = self.parts.iter_mut().flat_map(|part| &mut part.entries);
        let namesakes: Vec<&mut Entry<'a>> =
            entries.filter(|entry| entry.key.name == name).collect();
        let sources: Vec<Source<'a>> = namesakes.iter().map(|entry| entry.source).collect();
        match namesakes.len() {
            0 => {
                let message = format!(
                    "cannot remove `{name}`, because no parent has a case of that name; spell it as the parent does"
                );
                return errors.at(removed, message);
            }
            1 => self
                .parts
                .iter_mut()
                .for_each(|part| part.entries.retain(|entry| entry.key.name != name)),
            _ => namesakes
                .into_iter()
                .for_each(|entry| entry.unless.push(Source::Listed(removed))),
        }
        self.removals.push((removed, sources));
    }

    fn add(&mut self, hash: u64, options: &'a Options, errors: &mut Errors) {
        let mut listed = BTreeSet::new();
        for (number, added) in (0..).zip(&options.added) {
            let key = CaseKey::of(&added.case);
            if !listed.insert(key.clone()) {
                errors.at(
                    &added.case,
                    format!("the case `{}` is listed twice; remove one", key.name),
                );
                continue;
            }
            let part = match &added.sort {
                Some(sort) => self.part(&CaseKey::of(sort).name, || sort.to_token_stream()),
                None => self.part("Expr", || quote!(__v::Expr)),
            };
            let (origin, source) = (hash.wrapping_add(number), Source::Listed(&added.case));
            part.entries.push(Entry {
                key,
                origin,
                slot: 0,
                source,
                in_base: None,
                unless: Vec::new(),
            });
        }
    }

    /// Orders the cases as a match does, and leaves at least one part, even if it is empty.
    fn arrange(&mut self, errors: &mut Errors) {
        self.parts.retain(|part| !part.entries.is_empty());
        if self.parts.is_empty() {
            self.part("Expr", || quote!(__v::Expr));
        }
        for part in &mut self.parts {
            if let Some(extra) = part.entries.get(MOST_CASES) {
                let (Source::Listed(culprit) | Source::Inherited(culprit, _)) = extra.source;
                let (sort, count) = (&part.name, part.entries.len());
                errors.at(culprit, format!("a sort has at most {MOST_CASES} cases, and `{sort}` has {count}; group related cases in a `#[variant]` enum"));
                part.entries.truncate(MOST_CASES);
            }
            part.entries.sort_by(|a, b| a.key.cmp(&b.key));
        }
    }

    /// Cases outside the base are searched one by one, so the base is what provides the most.
    fn choose_base(&mut self, hash: u64, paths: &'a [Path], parents: &[Summary]) {
        let mut counts = BTreeMap::new();
        for (part, sort) in self.parts.iter_mut().enumerate() {
            for entry in &mut sort.entries {
                if matches!(entry.source, Source::Listed(_)) {
                    entry.in_base = Some((hash, part));
                }
                entry.in_base = entry.in_base.filter(|_| entry.unless.is_empty());
                if let Some((base, _)) = entry.in_base {
                    *counts.entry(base).or_insert(0_usize) += 1;
                }
            }
        }
        let candidates = paths
            .iter()
            .zip(parents)
            .map(|(path, summary)| (Some(path), summary.base));
        let best = candidates
            .chain([(None, hash)])
            .max_by_key(|(_, base)| counts.get(base).copied());
        (self.base_of, self.base) = best.unwrap_or((None, hash));
        for entry in self.parts.iter_mut().flat_map(|part| &mut part.entries) {
            entry.in_base = entry.in_base.filter(|(base, _)| *base == self.base);
        }
    }
}
