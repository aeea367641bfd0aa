//! Deciding how the alternatives in a tested arm are tried.
//!
//! Without a guard, the first alternative that matches is taken. With one, each combination of
//! alternatives is tried until the guard holds, so the combinations are numbered.

use std::collections::{BTreeSet, VecDeque};

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Lit, Pat};

use super::pattern::{Choice, Or, Pattern};
use crate::errors::fail;

/// The length of the library's `TRIES`, each of which gives one digit of a combination's number.
const BASE: usize = 16;
const MOST_COMBINATIONS: usize = BASE * BASE * BASE;

/// Sets the `Choice` of each `|` in the pattern, and counts the combinations that a guard may see.
pub fn decide(pattern: &mut Pattern, is_guarded: bool, written: &Pat) -> syn::Result<usize> {
    split(pattern, is_guarded, written, &mut 0)?;
    if !is_guarded {
        return Ok(1);
    }
    let count = combinations(pattern);
    if count > MOST_COMBINATIONS {
        return too_many(written);
    }
    number(pattern, &quote!(__combination));
    Ok(count)
}

fn too_many<T>(written: &Pat) -> syn::Result<T> {
    let message =
        "this pattern has too many combinations of alternatives for a guard; split the arm";
    fail(written, message)
}

/// Takes from rustc the alternatives that it cannot try by itself.
fn split(
    pattern: &mut Pattern,
    is_guarded: bool,
    written: &Pat,
    count: &mut usize,
) -> syn::Result<()> {
    let may_overlap = |it: &Pattern| matches!(it, Pattern::Or(or) if !are_distinct_literals(or));
    if let Pattern::Reference(..) = pattern {
        // No part can be taken from behind `&`, so each alternative gets an `&` of its own.
        if is_guarded && pattern.contains(&may_overlap) {
            let alternatives = pattern
                .distributed()
                .map_or_else(|| too_many(written), Ok)?;
            let choice = first_match(count);
            *pattern = Pattern::Or(Or {
                alternatives,
                choice,
            });
        }
        return Ok(());
    }
    for inner in pattern.inner_mut() {
        split(inner, is_guarded, written, count)?;
    }
    let is_retried = is_guarded && may_overlap(pattern);
    if let Pattern::Or(or) = pattern
        && (is_retried || or.alternatives.iter().any(|it| it.contains(&is_apart)))
    {
        check_bindings(or, written)?;
        or.choice = first_match(count);
    }
    Ok(())
}

fn first_match(count: &mut usize) -> Choice {
    *count += 1;
    Choice::FirstMatch(format_ident!("__choice{count}"))
}

/// The variables that say which alternatives in the pattern have matched.
pub fn first_matches(pattern: &Pattern) -> Vec<&Ident> {
    let own = match pattern {
        Pattern::Or(Or {
            choice: Choice::FirstMatch(name),
            ..
        }) => Some(name),
        _ => None,
    };
    let inner = pattern.inner().into_iter().flat_map(first_matches);
    own.into_iter().chain(inner).collect()
}

/// Whether a pattern cannot stay inside the one around it, and is tested by a condition of its own.
pub fn is_apart(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Step(..) | Pattern::Reference(..) => true,
        Pattern::Or(or) => !matches!(or.choice, Choice::Native),
        Pattern::Binding(_, Some(inner)) => inner.contains(&is_apart),
        Pattern::Binding(_, None) | Pattern::Leaf(_) | Pattern::Compound(_) => false,
    }
}

/// At most one of these matches a value, so a guard has no second one to try.
fn are_distinct_literals(or: &Or) -> bool {
    let value = |pattern: &Pattern| match pattern {
        Pattern::Leaf(leaf) if let Pat::Lit(literal) = &**leaf => match &literal.lit {
            Lit::Int(number) => Some(number.base10_digits().to_owned()),
            Lit::Char(letter) => Some(letter.value().to_string()),
            Lit::Str(text) => Some(text.value()),
            _ => None,
        },
        _ => None,
    };
    let values: BTreeSet<String> = or.alternatives.iter().filter_map(value).collect();
    values.len() == or.alternatives.len()
}

/// rustc no longer sees these as one pattern, and would take a missing name for an outer variable.
fn check_bindings(or: &Or, written: &Pat) -> syn::Result<()> {
    let all: Vec<_> = or.alternatives.iter().map(Pattern::bindings).collect();
    for binding in all.iter().flatten() {
        let name = &binding.name;
        if !all.iter().all(|own| own.iter().any(|it| it.name == *name)) {
            return fail(name, format!("`{name}` is not bound in every alternative"));
        }
    }
    let may_bind_unseen = |it: &Pattern| match it {
        Pattern::Leaf(leaf) if let Pat::Macro(call) = &**leaf => {
            crate::tokens::mentions(&call.mac.tokens, |name| {
                !super::pattern::is_capitalized(name)
            })
        }
        _ => false,
    };
    if or
        .alternatives
        .iter()
        .any(|it| it.contains(&may_bind_unseen))
    {
        let message = "a macro in these alternatives may bind a name; write an arm for each";
        return fail(written, message);
    }
    Ok(())
}

pub fn combinations(pattern: &Pattern) -> usize {
    let counts = pattern.inner().into_iter().map(combinations);
    match pattern {
        Pattern::Or(_) if is_apart(pattern) => counts.fold(0, usize::saturating_add),
        _ => counts.fold(1, usize::saturating_mul),
    }
}

/// Gives each `|` its digit of `whole`. rustc tests constructors level by level, and varies the
/// alternatives that it meets last most quickly. This goes in the same order.
fn number(pattern: &mut Pattern, whole: &TokenStream) {
    fn meet<'a>(
        it: &'a mut Pattern,
        tests: &mut VecDeque<&'a mut Pattern>,
        ors: &mut Vec<&'a mut Or>,
    ) {
        match it {
            Pattern::Or(Or {
                choice: Choice::Native,
                ..
            }) => {}
            Pattern::Or(or) => ors.push(or),
            Pattern::Compound(compound) if compound.may_need_step() => tests.push_back(it),
            _ => it
                .inner_mut()
                .into_iter()
                .for_each(|it| meet(it, tests, ors)),
        }
    }

    let mut stride = combinations(pattern);
    let (mut tests, mut ors) = (VecDeque::new(), Vec::new());
    meet(pattern, &mut tests, &mut ors);
    while let Some(test) = tests.pop_front() {
        for inner in test.inner_mut() {
            meet(inner, &mut tests, &mut ors);
        }
    }
    for or in ors {
        let count: usize = or.alternatives.iter().map(combinations).sum();
        stride /= count;
        let [stride, count] = [stride, count].map(Literal::usize_unsuffixed);
        let digit = quote!((#whole / #stride % #count));
        let mut start = 0;
        for alternative in &mut or.alternatives {
            let first = Literal::usize_unsuffixed(start);
            number(alternative, &quote!((#digit - #first)));
            start += combinations(alternative);
        }
        or.choice = Choice::Numbered(digit);
    }
}

/// Patterns for copies of the library's `TRIES`, which make rustc run a guard `count` times.
pub struct Tries {
    pub patterns: Vec<TokenStream>,
    /// Conditions that bind `__combination` to the number of the run.
    pub conditions: Vec<TokenStream>,
}

impl Tries {
    pub fn new(count: usize) -> Self {
        let (mut patterns, mut digits, mut weight) = (Vec::new(), Vec::new(), 1);
        while weight < count {
            let digit = format_ident!("__digit{}", digits.len());
            let alternatives = (0..count.div_ceil(weight).min(BASE)).map(|index| {
                let skipped = std::iter::repeat_n(quote!(_), index);
                quote!([#(#skipped,)* #digit, ..])
            });
            patterns.insert(0, quote!(#(#alternatives)|*));
            let factor = Literal::usize_unsuffixed(weight).into_token_stream();
            digits.push(quote!(#digit * #factor));
            weight *= BASE;
        }
        let count = Literal::usize_unsuffixed(count);
        let number = quote!(let __combination @ 0..#count = #(#digits)+*);
        let conditions = Vec::from_iter((!digits.is_empty()).then_some(number));
        Self {
            patterns,
            conditions,
        }
    }
}
