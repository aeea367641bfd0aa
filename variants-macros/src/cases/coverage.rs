//! Which cases the arms of a match name, and what takes the others.

use std::collections::{BTreeMap, BTreeSet};

use syn::{Pat, Path};

use super::arms::Match;
use super::pattern::{Head, alternatives, head, needs_a_literal};
use super::row::MOST_CASES;
use crate::errors::fail;
use crate::names::CaseKey;

/// What takes the cases that no arm names.
#[derive(Clone, Copy, PartialEq)]
pub enum Ending {
    Nothing,
    Wildcard,
    Binding,
}

pub struct Coverage {
    /// Each arm's alternatives.
    pub arms: Vec<Vec<(Pat, Head)>>,
    /// In the order of the enum's variants.
    pub cases: Vec<(CaseKey, Path)>,
    pub ending: Ending,
}

impl Coverage {
    pub fn of(input: &Match) -> syn::Result<Self> {
        let (mut arms, mut cases, mut ending) = (Vec::new(), BTreeMap::new(), Ending::Nothing);
        for arm in &input.arms {
            let mut heads = Vec::new();
            for pattern in alternatives(&arm.pattern) {
                let head = head(&pattern)?;
                match &head {
                    Head::Case(path) if ending == Ending::Binding => {
                        let message = "this arm follows a binding, which takes the cases that no arm \
                            names; move it up, and if a case was meant above, capitalize it";
                        return fail(path, message);
                    }
                    Head::Case(path) => {
                        cases
                            .entry(CaseKey::of(path))
                            .or_insert_with(|| path.clone());
                        if cases.len() > MOST_CASES {
                            return fail(path, format!("a match names at most {MOST_CASES} cases"));
                        }
                    }
                    Head::Rest => ending = Ending::Binding,
                    Head::Anything if arm.guard.is_empty() && ending == Ending::Nothing => {
                        ending = Ending::Wildcard;
                    }
                    Head::Anything => {}
                }
                heads.push((pattern, head));
            }
            arms.push(heads);
        }
        let cases = cases.into_iter().collect();
        let coverage = Self {
            arms,
            cases,
            ending,
        };
        Ok(coverage)
    }

    /// Words the gaps that are plain to see. rustc finds the others.
    pub fn refuse_gaps(&self, input: &Match) -> syn::Result<()> {
        let unguarded = input
            .arms
            .iter()
            .zip(&self.arms)
            .filter(|(arm, _)| arm.guard.is_empty());
        let mut may_be_covered = BTreeSet::new();
        for (pattern, head) in unguarded.flat_map(|(_, alternatives)| alternatives) {
            match head {
                Head::Anything => return Ok(()),
                Head::Case(path) if !needs_a_literal(pattern) => {
                    may_be_covered.insert(CaseKey::of(path));
                }
                Head::Case(_) | Head::Rest => {}
            }
        }
        let Some((CaseKey { name, .. }, path)) = self
            .cases
            .iter()
            .find(|(key, _)| !may_be_covered.contains(key))
        else {
            return Ok(());
        };
        let remedy =
            format!("add an arm for the rest of `{name}`, or end the match with `_ => ..`");
        fail(
            path,
            format!("every arm for the case `{name}` has a guard or a literal; {remedy}"),
        )
    }
}
