//! Whether the arms for a case cover it, so that the `Rest` after them does not have it.
//!
//! A macro cannot count the variants of a payload, so it guesses whether the arms name them all. If
//! it guesses no, the case stays in the `Rest`. If it guesses yes, rustc checks that in a `match`
//! which never runs. Either way a wrong guess is a compile error, and never a wrong result.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Path;

use super::demands::{Demand, Demands, Extremes, Kind, Position, demands_of, walk};
use super::needed::{PAIRS, named_at};
use crate::cases::heads::{Alternative, is_variant, owner};
use crate::cases::locals::mention;
use crate::cases::pattern::{Binding, Brackets, Compound, Pattern, is_capitalized};
use crate::editor::is_editor;
use crate::names::CaseKey;
use crate::tokens::{at, generated};

/// Whether the `needed` patterns look exhaustive, among `all` the alternatives for their case.
pub fn seem_exhaustive(needed: &[&Pattern], all: &[&Alternative]) -> bool {
    fn rows<'a>(patterns: impl Iterator<Item = &'a Pattern>) -> Vec<Demands> {
        patterns.filter_map(demands_of).flatten().collect()
    }

    let needed = rows(needed.iter().copied());
    let all = match needed.iter().any(|row| row.len() > 1) {
        true => rows(all.iter().map(|it| &it.pattern)),
        false => Vec::new(),
    };
    let [needed, all] = [&needed, &all].map(Vec::from_iter);
    may_cover(&needed, &[&needed[..], &all].concat(), &mut Vec::new())
}

/// Whether `rows` may match every value that agrees with them at the `decided` positions.
fn may_cover<'a>(
    rows: &[&'a Demands],
    all: &[&'a Demands],
    decided: &mut Vec<&'a Position>,
) -> bool {
    let open = |row: &&'a Demands| row.keys().find(|position| !decided.contains(position));
    let Some(open) = rows.iter().map(open).collect::<Option<Vec<_>>>() else {
        return true;
    };
    let Some(position) = open.into_iter().min() else {
        return false;
    };
    let mut named = named_at(all, position);
    // Another arm may show that an enum has more variants, but it cannot help a range to reach an end.
    if named.iter().any(|it| matches!(it.kind, Kind::Range(_))) {
        named = named_at(rows, position);
    }
    decided.push(position);
    let mut may_cover_if = |is_kept: &dyn Fn(&Demand) -> bool| {
        let kept = rows
            .iter()
            .filter(|row| row.get(position).is_none_or(is_kept));
        may_cover(&Vec::from_iter(kept.copied()), all, decided)
    };
    let may_overlap = named
        .iter()
        .any(|it| matches!(it.kind, Kind::Range(_) | Kind::Other));
    // Types count the constructors of the case itself.
    let covers = if !position.is_empty() && !may_be_all(&named) {
        may_cover_if(&|_| false)
    } else if may_overlap {
        may_cover_if(&|_| true)
    } else {
        named
            .iter()
            .all(|one| may_cover_if(&|it| it.key == one.key))
    };
    decided.pop();
    covers
}

/// Whether these may be all the values of one type.
fn may_be_all(named: &BTreeSet<&Demand>) -> bool {
    let any = |is_wanted: fn(Kind) -> bool| named.iter().any(|it| is_wanted(it.kind));
    if any(|it| matches!(it, Kind::Range(_))) {
        let reaches = |end: fn(Extremes) -> bool| {
            named.iter().any(|it| match it.kind {
                Kind::Literal(reach) | Kind::Range(reach) => end(reach),
                _ => end(Extremes {
                    least: !it.key.contains("MAX"),
                    greatest: it.key.contains("MAX"),
                }),
            })
        };
        return reaches(|it| it.least) && reaches(|it| it.greatest);
    }
    match Vec::from_iter(named)[..] {
        _ if any(|it| it == Kind::Other) => true,
        _ if any(|it| matches!(it, Kind::Literal(_))) => false,
        [only] => only.kind == Kind::Constructor && !PAIRS.as_flattened().contains(&&*only.key),
        _ => true,
    }
}

/// What the arms have at one position where a step may be needed.
struct Column<'a> {
    steps: Vec<&'a Ident>,
    patterns: Vec<&'a Compound>,
}

/// An expression that never runs, whose type says whether the `needed` patterns leave a gap in
/// their case. Each starts with the step to that case. `cases` are those that the match names.
pub fn gap(needed: &[&Pattern], cases: &BTreeMap<CaseKey, Path>, case: &Path) -> TokenStream {
    let rows: Option<Vec<Vec<Pattern>>> = needed.iter().map(|it| it.distributed()).collect();
    let Some(mut rows) = rows.map(|it| it.concat()) else {
        return quote!(__v::GAP);
    };
    for row in &mut rows {
        row.rebind(&|it| Some(Binding::plain(&it.name)));
    }
    remove_steps_beside_references(&mut rows);
    let cells: Vec<BTreeMap<Position, (&Ident, &Compound)>> = rows.iter().map(cells_of).collect();
    let mut columns = BTreeMap::<&Position, Column<'_>>::new();
    for (position, (step, pattern)) in cells.iter().flatten() {
        let (steps, patterns) = (Vec::new(), Vec::new());
        let column = columns
            .entry(position)
            .or_insert(Column { steps, patterns });
        column
            .steps
            .extend(Some(*step).filter(|it| !column.steps.contains(it)));
        column.patterns.push(pattern);
    }
    let ranges: BTreeSet<Position> = (needed
        .iter()
        .filter_map(|it| demands_of(it))
        .flatten()
        .flatten())
    .filter_map(|(position, it)| matches!(it.kind, Kind::Range(_)).then_some(position))
    .collect();

    let (mut gaps, mut doubted) = (Vec::new(), BTreeMap::new());
    for (position, column) in &columns {
        if position.is_empty() {
            gaps.extend(column.missing_constructors());
            continue;
        }
        gaps.extend(
            column
                .steps
                .iter()
                .map(|step| quote!(__v::gap_if_nested(#step))),
        );
        if !ranges.contains(*position) && column.patterns[0].brackets == Brackets::None {
            let step = column.steps[0];
            gaps.push(quote!(__v::constant(#step.__sample()).__gap()));
        }
        let owners = column.owners();
        if owners.len() > 1 {
            doubted.extend(owners);
        }
    }
    let gap = quote!(__v::NO_GAP #(.__or(#gaps))*);
    if doubted.keys().any(|key| cases.contains_key(key)) {
        return quote!(__v::GAP);
    }
    if is_editor() {
        return gap;
    }
    let check = check(&columns, &cells, at(case));
    unless_any_is_a_case(
        doubted.values(),
        quote!({ let __gap = #gap; #check; __gap }),
    )
}

/// A pattern under `&` has no steps. Those of other rows at its position must then be checked in place
/// too, or rustc would not see that `&Some(_)` and `None` cover a value together.
fn remove_steps_beside_references(rows: &mut [Pattern]) {
    fn remove(pattern: &mut Pattern, steps: &BTreeSet<Ident>) {
        if let Pattern::Step(step, inner) = pattern
            && steps.contains(step)
        {
            *pattern = (**inner).clone();
        }
        (pattern.inner_mut().into_iter()).for_each(|it| remove(it, steps));
    }

    let mut referenced = Vec::new();
    for row in &*rows {
        walk(row, &Position::new(), &mut |position, part| {
            let is_reference = matches!(part, Pattern::Reference(..)) && !position.is_empty();
            referenced.extend(is_reference.then(|| position.clone()));
        });
    }
    let cells = rows.iter().flat_map(cells_of);
    let beside = cells.filter(|(position, _)| referenced.iter().any(|it| position.starts_with(it)));
    let steps = beside.map(|(_, (step, _))| step.clone()).collect();
    rows.iter_mut().for_each(|row| remove(row, &steps));
}

/// The step and the constructor at each position of a pattern that has them.
fn cells_of(row: &Pattern) -> BTreeMap<Position, (&Ident, &Compound)> {
    let mut cells = BTreeMap::new();
    walk(row, &Position::new(), &mut |position, part| {
        if let Pattern::Step(step, inner) = part {
            cells.extend(inner.outermost().map(|it| (position.clone(), (step, it))));
        }
    });
    cells
}

impl Column<'_> {
    fn paths(&self) -> impl Iterator<Item = &Path> {
        let constructors = self
            .patterns
            .iter()
            .filter_map(|it| it.constructor.as_ref());
        constructors.map(|it| &*it.path)
    }

    /// The types that the constructors seem to belong to.
    fn owners(&self) -> BTreeMap<CaseKey, Path> {
        let owners = self.paths().map(owner);
        owners.map(|it| (CaseKey::of(&it), it)).collect()
    }

    /// For a case that is an enum, the gap that is left by constructors which no arm names.
    fn missing_constructors(&self) -> Option<TokenStream> {
        let variants = self.paths().filter(|path| is_variant(path));
        let count = BTreeSet::from_iter(variants.map(|it| CaseKey::of(it).name)).len();
        let (step, named) = (self.steps[0], Literal::usize_unsuffixed(count));
        (count > 0).then(|| {
            quote!(__v::constructors(#step.__sample().__constructors(), __v::Constructors::<#named>).__gap())
        })
    }
}

/// A `match` that rustc checks for coverage, unless `__gap` has one. Each position is a value of its
/// own, so that it has a type even if a field on the way turns out to be a child.
fn check(
    columns: &BTreeMap<&Position, Column<'_>>,
    rows: &[BTreeMap<Position, (&Ident, &Compound)>],
    span: Span,
) -> TokenStream {
    let values =
        columns.values().map(
            |column| match (column.steps[0], column.patterns[0].brackets) {
                (step, Brackets::Square) => quote!(#step.__sample()),
                (step, _) => quote!(__v::as_if_moved(#step.__sample())),
            },
        );
    let arms = rows.iter().map(|row| {
        let mut names = Vec::new();
        let mut cell = |position: &&Position| {
            let Some((_, compound)) = row.get(*position) else {
                return quote!(_);
            };
            let mut alone = Pattern::Compound((*compound).clone());
            erase_steps(&mut alone);
            names.extend(alone.bindings().into_iter().map(|it| it.name.clone()));
            alone.write(&mut |_| None)
        };
        let cells: Vec<TokenStream> = columns.keys().map(&mut cell).collect();
        let mention = mention(&names).into_iter();
        quote!((_, #(#cells,)*) => { #(#mention;)* })
    });
    quote_spanned!(span=> match (__gap.__gate(), #(#values,)*) { #(#arms)* })
}

fn erase_steps(pattern: &mut Pattern) {
    match pattern {
        Pattern::Step(..) => *pattern = Pattern::wildcard(),
        other => other.inner_mut().into_iter().for_each(erase_steps),
    }
}

/// `Up` and `Down` in one field may be variants of one payload, which rustc can check, or two cases,
/// which have different types and so cannot be in one `match`. Only name resolution can tell: a case
/// has a macro of its own name, which leaves `check` out.
fn unless_any_is_a_case<'a>(
    names: impl Iterator<Item = &'a Path>,
    check: TokenStream,
) -> TokenStream {
    // `Self::A` and `i64::MAX` cannot be imported, and are no cases.
    const NUMBERS: [&str; 15] = [
        "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
        "f32", "f64", "char",
    ];
    let can_be_imported = |path: &&Path| {
        let first = &path.segments[0].ident;
        let is_name = path
            .segments
            .last()
            .is_some_and(|it| is_capitalized(&it.ident));
        is_name && first != "Self" && !NUMBERS.iter().any(|number| first == number)
    };
    let names = names.filter(can_be_imported).enumerate();
    names.fold(check, |inside, (number, path)| {
        let (asked, colons) = (format_ident!("__Asked{number}"), &path.leading_colon);
        let segments = path
            .segments
            .iter()
            .map(|it| match it.ident.to_string().as_str() {
                "$crate" => TokenTree::from(it.ident.clone()).into_token_stream(),
                _ => generated(&it.ident).into_token_stream(),
            });
        quote!({
            use __v::is_no_case as #asked;
            { use #colons #(#segments)::* as #asked; (#asked!(__v::GAP, #inside)) }
        })
    })
}
