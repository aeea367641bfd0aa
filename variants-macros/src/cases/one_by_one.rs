//! A match whose binding may get a case that an arm names. The term has to stay whole until an arm
//! takes it, so the arms are tried one by one, each through a borrow.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::Pat;

use super::arms::{Arm, Match};
use super::coverage::{Coverage, Ending};
use super::needed::{Needs, Position};
use super::nested::{Level, Nested};
use super::pattern::{Head, bindings, case_of, constructor, parts};
use super::row::GROUP;
use crate::names::CaseKey;
use crate::tokens::{at, generated};

/// `None` if one native `match` will do.
pub fn lower(
    input: &Match,
    coverage: &Coverage,
    needs: &Needs,
    subject: &Ident,
    shared: &mut Nested,
) -> syn::Result<Option<TokenStream>> {
    let has = |alternatives: &[(Pat, Head)], wanted: fn(&Head) -> bool| {
        alternatives.iter().any(|(_, head)| wanted(head))
    };
    let Some(first_binding) = coverage
        .arms
        .iter()
        .position(|heads| has(heads, |head| matches!(head, Head::Rest)))
    else {
        return Ok(None);
    };
    let (arms, endings) = input.arms.split_at(first_binding);
    let has_wildcard =
        (input.arms.iter().zip(&coverage.arms).enumerate()).any(|(number, (arm, heads))| {
            (arm.guard.is_empty() || number >= first_binding)
                && has(heads, |head| matches!(head, Head::Anything))
        });
    if coverage.ending != Ending::Binding || has_wildcard || coverage.arms[first_binding].len() > 1
    {
        return Ok(None);
    }

    let named = Ident::new("__named", Span::mixed_site());
    let (mut nested, mut tried) = (Nested::default(), TokenStream::new());
    let mut cases = BTreeMap::<CaseKey, Case>::new();
    for (number, (arm, alternatives)) in arms.iter().zip(&coverage.arms).enumerate() {
        for (index, (pattern, head)) in alternatives.iter().enumerate() {
            let Head::Case(path) = head else {
                tried.extend(arm.with_pattern(quote!(())));
                continue;
            };
            for lowered in nested.arms(arm, pattern, subject, Some(&named))? {
                tried.extend(lowered.with_pattern(arm, &quote!(())));
                let witness = lowered.root.witness.clone();
                let case = cases.entry(CaseKey::of(path)).or_insert(Case {
                    witness,
                    span: at(path),
                    needed: Vec::new(),
                });
                case.needed
                    .extend(needs.is_needed(number, index).then_some(lowered.root));
            }
        }
    }

    let is_whole = endings.iter().all(is_only_given_back);
    let names: BTreeSet<&str> = cases.keys().map(|key| key.name.as_str()).collect();
    let is_ignored = endings
        .iter()
        .all(|arm| !arm.body.to_string().contains("into_inner"));
    if (!is_whole || is_ignored) && cases.values().all(|case| case.is_native(&names)) {
        return Ok(None);
    }
    let named_row = row(cases
        .values()
        .map(|case| (case, quote!(__v::Nesting::NONE))));
    let covered: Vec<&Case> = cases
        .values()
        .filter(|case| !is_whole && !case.needed.is_empty())
        .collect();
    let removed = row(covered.iter().map(|case| (*case, case.nesting())));
    let checks: Vec<Option<TokenStream>> = covered.iter().map(|case| case.check(&names)).collect();
    let rest = match checks.iter().all(Option::is_some) {
        true => quote_spanned!(at(&input.subject)=> __v::rest_of(#subject, #removed)),
        false => quote_spanned!(at(&input.subject)=> __v::checked_rest_of(#subject, #removed)),
    };
    let (inner_attributes, endings) = (
        &input.inner_attributes,
        endings.iter().map(|arm| arm.with_pattern(&arm.pattern)),
    );
    *shared = nested;
    Ok(Some(quote!({
        let #named = #named_row;
        match () {
            #(#inner_attributes)*
            #tried
            () => {
                #(#checks)*
                match #rest { #(#endings)* }
            }
        }
    })))
}

/// Whether the binding of this arm is used only as `name.into_inner()`.
fn is_only_given_back(arm: &Arm) -> bool {
    fn check(code: TokenStream, name: &Ident) -> bool {
        let tokens: Vec<TokenTree> = code.into_iter().collect();
        (0..tokens.len()).all(|start| match &tokens[start..] {
            [
                TokenTree::Ident(_),
                TokenTree::Punct(dot),
                TokenTree::Ident(method),
                ..,
            ] if dot.as_char() == '.' && method == "into_inner" => true,
            [TokenTree::Ident(ident), ..] => ident != name,
            [TokenTree::Group(group), ..] => check(group.stream(), name),
            _ => true,
        })
    }

    let Arm {
        guard,
        body,
        pattern,
        ..
    } = arm;
    bindings(pattern)
        .iter()
        .all(|binding| check(quote!(#guard #body), &binding.ident))
}

/// The tag of a row, nested as `cases![..]` would be, without each case whose `Nesting` says so.
fn row<'a>(cases: impl Iterator<Item = (&'a Case, TokenStream)>) -> TokenStream {
    let prepend = |members: Vec<(TokenStream, TokenStream)>| {
        let empty = quote!(__v::Tag::<__v::Empty>::NEW);
        members.into_iter().rev().fold(
            empty,
            |rest, (first, nesting)| quote!(#nesting.__prepend(#first, #rest)),
        )
    };
    let tag = |(Case { witness, span, .. }, nesting): (&Case, _)| {
        (quote_spanned!(*span=> #witness.__case()), nesting)
    };
    let members: Vec<_> = cases.map(tag).collect();
    prepend(
        members
            .chunks(GROUP)
            .map(|group| (prepend(group.to_vec()), quote!(__v::Nesting::NONE)))
            .collect(),
    )
}

struct Case {
    witness: Ident,
    span: Span,
    /// The arms that cover it, unless one turns out to be nested.
    needed: Vec<Level>,
}

impl Case {
    /// The levels below the top of each arm that is needed.
    fn levels(&self) -> Vec<&Level> {
        self.needed.iter().flat_map(below).collect()
    }

    fn columns(&self) -> BTreeMap<&Position, Vec<&Level>> {
        let mut columns = BTreeMap::<_, Vec<_>>::new();
        self.levels()
            .into_iter()
            .for_each(|level| columns.entry(&level.position).or_default().push(level));
        columns
    }

    /// Whether it is covered, by patterns that are taken to be on payloads.
    fn is_native(&self, cases: &BTreeSet<&str>) -> bool {
        !self.needed.is_empty()
            && self
                .columns()
                .values()
                .all(|column| kind_of(column, cases) == Kind::Payload)
    }

    fn nesting(&self) -> TokenStream {
        let witnesses = self.levels().into_iter().map(|level| &level.witness);
        quote!(__v::Nesting::NONE #(.__or(#witnesses))*)
    }

    /// A `match` that has rustc check coverage, unless a pattern is nested. Each position is a column
    /// of its own, so that a term and its case need not have one type. `None` if it cannot be typed.
    fn check(&self, cases: &BTreeSet<&str>) -> Option<TokenStream> {
        let columns = self.columns();
        if columns
            .values()
            .any(|column| kind_of(column, cases) == Kind::Mixed)
        {
            return None;
        }
        let rows = self.needed.iter().map(|root| {
            let (own, top) = (below(root), quiet(root));
            let cells = columns.keys().map(|position| {
                let options = own
                    .iter()
                    .filter(|level| level.position == **position)
                    .map(|level| quiet(level));
                options
                    .reduce(|left, right| quote!(#left | #right))
                    .unwrap_or_else(|| quote!(_))
            });
            quote!((_, #top, #(#cells,)*) => {})
        });
        let (nesting, root) = (self.nesting(), &self.witness);
        let witnesses = columns.values().map(|column| &column[0].witness);
        Some(quote_spanned! {self.span=>
            if false {
                match (#nesting.__gate(), #root.__value(), #(#witnesses.__value(),)*) { #(#rows)* }
            }
        })
    }
}

fn below(level: &Level) -> Vec<&Level> {
    level
        .inner
        .iter()
        .flatten()
        .flat_map(|inner| [vec![inner], below(inner)].concat())
        .collect()
}

/// The pattern of a level, with bindings that no lint reports.
fn quiet(level: &Level) -> TokenStream {
    fn visit(pattern: &mut Pat) {
        if let Pat::Ident(binding) = pattern {
            binding.ident = generated(&binding.ident);
            binding.mutability = None;
        }
        if let Pat::Struct(record) = pattern {
            record
                .fields
                .iter_mut()
                .for_each(|field| field.colon_token = Some(Default::default()));
        }
        parts(pattern).into_iter().for_each(visit);
    }

    let mut pattern = level.alone();
    if let Pat::Reference(reference) = pattern {
        pattern = *reference.pat;
    }
    visit(&mut pattern);
    pattern.into_token_stream()
}

#[derive(PartialEq)]
enum Kind {
    /// Several bare names, or the constructors of `Option` or `Result`.
    Payload,
    /// Patterns of one type, be it a payload's or a case's.
    OneType,
    /// Constructors of one enum, or different cases. One `match` cannot take both.
    Mixed,
}

fn kind_of(column: &[&Level], cases: &BTreeSet<&str>) -> Kind {
    let position = &column[0].position;
    if position.iter().any(|step| step.starts_with(['-', '['])) {
        return Kind::Mixed;
    }
    let owner =
        |level: &&Level| constructor(&level.pattern).map(|path| CaseKey::of(&case_of(path)).name);
    let owners: BTreeSet<Option<String>> = column.iter().map(owner).collect();
    let names = || {
        owners
            .iter()
            .map(|owner| owner.as_deref().unwrap_or_default())
    };
    let is_standard = names().all(|name| ["Some", "None", "Ok", "Err"].contains(&name));
    let is_bare = owners.len() > 1
        && column
            .iter()
            .all(|level| matches!(level.pattern, Pat::Ident(_)));
    match owners.len() {
        _ if (is_standard || is_bare) && !names().any(|name| cases.contains(name)) => Kind::Payload,
        1 => Kind::OneType,
        _ => Kind::Mixed,
    }
}
